import type { Signature as Declared } from '@timewords/core/signature'
import { SIGNATURES } from './generated/options'

/** A plugin's own signature of a method, with the names of all its options. */
export interface Signature extends Pick<Declared, 'takes' | 'extraArgumentsHint'> {
  subpath: string
  options?: readonly string[]
}

export type OptionName = Extract<
  (typeof SIGNATURES)[keyof typeof SIGNATURES],
  { options: unknown }
>['options'][number]

const BY_NAME = new Map<string, Signature>(Object.entries(SIGNATURES))

export const signatureOf = (method: string): Signature | undefined => BY_NAME.get(method)

/** The subpath of each method that has this option. */
export const subpathsWithOption = (name: string): string[] =>
  [...BY_NAME.values()].filter(({ options }) => options?.includes(name)).map(({ subpath }) => subpath)
