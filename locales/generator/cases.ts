import type { LocaleTable } from '@timewords/core'

export const casesOf = (_tag: string): LocaleTable['cases'] => undefined
