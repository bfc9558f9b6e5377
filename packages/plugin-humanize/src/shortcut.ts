import { recall, remember, type SmallTexts, smallTexts } from '@timewords/cache'
import type { UnitLengths } from '@timewords/core'
import type { NumberSymbols } from '@timewords/core/table'
import { type Count, fractionTimes } from '@timewords/time/arithmetic/rounding'
import { listUnits } from '@timewords/time/arithmetic/unit-set'
import { DAY_MS, DAYS, HOURS, MILLISECONDS, MINUTES, SECONDS, type Unit } from '@timewords/time/units'
import { PLACES, type Place, placeOf } from '@timewords/words/text/lists'
import { formatNumber } from '@timewords/words/text/numbers'
import type { HumanizeOptions } from './options'

/** The commonest call of all, spelt out: milliseconds, with no option that concerns arithmetic. Nothing for others. */
export type Shortcut =
  | ((
      duration: unknown,
      options: HumanizeOptions,
      unitLengths: UnitLengths | undefined,
    ) => string | undefined)
  | undefined

/** Whether every option that concerns arithmetic is left at its default. */
function isDefaultPlan(options: HumanizeOptions, unitLengths: UnitLengths | undefined): boolean {
  return (
    unitLengths === undefined &&
    options.unitLengths === undefined &&
    options.largestUnit === undefined &&
    options.smallestUnit === undefined &&
    options.units === undefined &&
    options.maxUnits === undefined &&
    options.approximate === undefined &&
    options.balance === undefined &&
    options.roundingMode === undefined &&
    options.fractionDigits === undefined &&
    options.zeros === undefined
  )
}

/** Where each unit of a set stands in their list, and so which of the remembered phrases it takes. */
interface Layout {
  phrases: SmallTexts<Count>[]
  lastPlace: Place
}

function layoutOf(units: number, items: SmallTexts<Count>[][]): Layout {
  const shown = listUnits(units)
  const placeAt = (index: number) => placeOf(index, index === shown.length - 1)
  return {
    phrases: items[0].map(
      (_, unit) => items[PLACES.indexOf(placeAt(Math.max(shown.indexOf(unit), 0)))][unit],
    ),
    lastPlace: placeAt(shown.length - 1),
  }
}

/** `items` are the writer's phrases by place and unit, and the rest are what it makes them of. */
export function compileShortcut(
  items: SmallTexts<Count>[][],
  pattern: (unit: Unit, count: Count) => string,
  before: (place: Place, item: string) => string,
  numbers: NumberSymbols,
  suffix: string,
): Shortcut {
  const layouts: Layout[] = []
  const wholes = smallTexts((count: number) => formatNumber(count, numbers))
  const decimals = smallTexts((hundredths: number) => formatNumber(`${hundredths / 100}`.slice(1), numbers))
  const piecesAt = remember((place: Place) =>
    remember((text: string) => (before(place, text) + text).split('{0}')),
  )

  /** Too many to remember whole, so put together from remembered pieces. */
  function withDecimals(place: Place, whole: number, hundredths: number): string {
    const pieces = piecesAt(place)(pattern(MILLISECONDS, (whole * 100 + hundredths) / 100))
    let text = pieces[0]
    for (let index = 1; index < pieces.length; index++)
      text += recall(wholes, whole) + recall(decimals, hundredths) + pieces[index]
    return text
  }

  return (duration, options, unitLengths) => {
    if (typeof duration !== 'number' || !isDefaultPlan(options, unitLengths)) return undefined
    const size = Math.abs(duration)
    const whole = Math.floor(size)
    const hundredths = whole === size ? 0 : ((fractionTimes(size, 1e6) + 5000) / 1e4) | 0
    // Zero, a carry out of the decimals and a bad number are for the general path.
    if (!(whole + hundredths > 0 && hundredths < 100 && size <= Number.MAX_SAFE_INTEGER)) return undefined

    // Dividing by constants is several times faster than by a table.
    const days = Math.floor(whole / DAY_MS) | 0
    const time = (whole - days * DAY_MS) | 0
    const hours = (time / 3_600_000) | 0
    const minutes = ((time / 60_000) | 0) % 60
    const seconds = ((time / 1000) | 0) % 60
    const rest = time % 1000
    const shown = (days && 1) | (hours && 2) | (minutes && 4) | (seconds && 8) | (rest | hundredths && 16)
    layouts[shown] ??= layoutOf(shown << DAYS, items)
    const { phrases, lastPlace } = layouts[shown]

    let text = duration < 0 ? numbers.minus : ''
    if (days) text += recall(phrases[DAYS], days)
    if (hours) text += recall(phrases[HOURS], hours)
    if (minutes) text += recall(phrases[MINUTES], minutes)
    if (seconds) text += recall(phrases[SECONDS], seconds)
    if (hundredths) text += withDecimals(lastPlace, rest, hundredths)
    else if (rest) text += recall(phrases[MILLISECONDS], rest)
    return suffix && lastPlace ? text + suffix : text
  }
}
