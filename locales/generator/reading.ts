import type { LocaleTable } from '@timewords/core'

export const readingOf = (_tag: string): LocaleTable['reading'] => undefined
