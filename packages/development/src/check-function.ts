import { core } from '@timewords/core'
import { checkCall } from './check-call'
import { type Signature, signatureOf } from './signatures'

/** Makes a function of `timewords/functions` warn of the same mistakes as the method of that name. */
export const withChecks =
  <Args extends unknown[], Result>(name: string, plain: (...args: Args) => Result) =>
  (...args: Args): Result => {
    checkCall(core, name, signatureOf(name) as Signature, args)
    return plain(...args)
  }
