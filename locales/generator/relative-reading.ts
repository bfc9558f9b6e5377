import type { LocaleTable } from '@timewords/core'

export const relativeReadingOf = (_tag: string): LocaleTable['relativeReading'] => undefined
