import type { RoundingMode, Settings } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { oneOf, wholeNumber } from '@timewords/core/options'
import { roundingOption } from '@timewords/time/arithmetic/rounding'
import { nanosecondsOf } from '@timewords/time/arithmetic/total'
import { type Lengths, lengthsOf } from '@timewords/time/arithmetic/unit-lengths'
import { readDuration } from '@timewords/time/read/duration'
import { checkUnitOrder, SECONDS, unitOption, YEARS } from '@timewords/time/units'
import type { Bounds } from './distance'
import type { RelativeOptions } from './options'

/** The options that concern arithmetic, checked. */
export interface Plan extends Bounds {
  maxUnits: number
  roundingMode: RoundingMode
  /** In milliseconds. */
  absoluteAfter: number | 'year' | undefined
}

const TENSES = ['past', 'future'] as const

function thresholdOf(value: unknown, lengths: Lengths): number | 'year' {
  if (value === 'year') return value
  try {
    const duration = readDuration(value, 'UTC')
    const milliseconds =
      typeof duration === 'number' ? duration : Number(nanosecondsOf(duration, lengths)) / 1e6
    if (milliseconds >= 0) return milliseconds
  } catch {
    // As an option, a bad duration is the programmer's mistake, and reported as one below.
  }
  return rejectOption('absoluteAfter', value, "'year', or a duration from zero")
}

export function planOf(options: RelativeOptions, settings: Settings): Plan {
  const largest = unitOption('largestUnit', options.largestUnit, YEARS, SECONDS) ?? YEARS
  const smallest = unitOption('smallestUnit', options.smallestUnit, YEARS, SECONDS) ?? SECONDS
  checkUnitOrder(largest, smallest)
  const { absoluteAfter, absoluteFormat } = options
  if (absoluteFormat !== undefined && (!absoluteFormat || typeof absoluteFormat !== 'object')) {
    rejectOption('absoluteFormat', absoluteFormat, 'Intl.DateTimeFormat options')
  }
  return {
    largest,
    smallest,
    maxUnits: wholeNumber('maxUnits', options.maxUnits, 1) ?? 1,
    roundingMode: roundingOption(options.roundingMode) ?? 'trunc',
    tense: oneOf('tense', options.tense, TENSES),
    absoluteAfter:
      absoluteAfter === undefined
        ? undefined
        : thresholdOf(absoluteAfter, lengthsOf(options.unitLengths ?? settings.unitLengths)),
  }
}
