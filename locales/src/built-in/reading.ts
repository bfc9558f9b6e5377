import type { ReadingTable } from '@timewords/core/sections/reading'
import { READINGS } from '../generated/built-in/reading'

/** The commonest words that CLDR's patterns do not have, which are read with no table. */
export const builtInReading = (language: string): ReadingTable => READINGS[language] ?? {}
