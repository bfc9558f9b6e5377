import type { Core, Settings } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { checkCall, checkExtraArguments } from './check-call'
import { checkSettings } from './check-options'
import { SETTINGS } from './option-names'
import { signatureOf } from './signatures'
import { warn } from './warn'

type Method = (...args: unknown[]) => unknown

const checked =
  (method: Method, check: (args: unknown[]) => void): Method =>
  (...args) => {
    check(args)
    return method(...args)
  }

function warnOfMissing(name: string, subpath: string) {
  const hint =
    subpath === 'intl'
      ? "import { loadIntl } from 'timewords/intl', and await core.lazyLoad(() => loadIntl())"
      : `import ${subpath} from 'timewords/${subpath}', and call core.extend(${subpath}) (in Next.js, do this in a 'use client' file)`
  warn(`This core has no ${name} method`, hint)
}

/** Stands between a view and the prototype that holds its plugins' methods, so it sees each one's first use. */
const METHOD_CHECKS: ProxyHandler<object> = {
  get(installed, name, view: Core) {
    const method = Reflect.get(installed, name, view)
    if (typeof name !== 'string') return method
    const signature = signatureOf(name)
    if (!signature) return method
    if (!method) warnOfMissing(name, signature.subpath)
    // Somebody else's plugin may have a method of the same name.
    const plugin = contextOf(view).plugins.find(({ methods }) => methods.includes(name))
    if (!plugin?.name.startsWith('timewords/')) return method
    const value = checked(method, (args) => checkCall(view, name, signature, args))
    Reflect.defineProperty(view, name, { value, writable: true, configurable: true })
    return value
  },
  set(installed, name, value, view) {
    if (typeof name === 'string' && SETTINGS.includes(name)) {
      warn(
        `Assigning core.${name} has no effect`,
        `call core.with({ ${name} }) and use the core that it returns`,
      )
    }
    return Reflect.set(installed, name, value, view)
  },
}

const TAKING_ONE = {
  extend:
    'call core.extend(one).extend(another); pass settings to createCore or core.with, and options to each call',
  lazyLoad:
    'call it once for each plugin; pass settings to createCore or core.with, and options to each call',
  addLocale: 'call core.addLocale(one).addLocale(another)',
}

/** Makes a core, and every view of it, warn of mistakes. It stays the same object, and gives the same results. */
export function withWarnings<View extends Core>(view: View): View {
  const methods = view as unknown as Record<string, Method>
  for (const [name, hint] of Object.entries(TAKING_ONE)) {
    methods[name] = checked(methods[name].bind(view), (args) => checkExtraArguments(name, args, 1, hint))
  }
  const plainWith = view.with.bind(view)
  view.with = (settings: Settings) => {
    checkSettings('with', settings)
    return withWarnings(plainWith(settings))
  }
  return Object.setPrototypeOf(view, new Proxy(Object.getPrototypeOf(view), METHOD_CHECKS))
}
