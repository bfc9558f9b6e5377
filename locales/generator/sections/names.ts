import type { Width } from '@timewords/core'
import type { DateFormats, NamesTable, OrdinalRules } from '@timewords/core/sections/names'
import type { Language, Ordinals } from '../../languages/language'
import { correctedData } from '../cldr/corrections'
import { dayPeriodRules, isSame, names, subtags, type Tree } from '../cldr/data'
import { rulesOf } from '../languages'
import { minimalDaysIn } from '../modules/date-sources'

const STYLES = ['short', 'medium', 'long', 'full']

function erasOf({ eraNames, eraAbbr, eraNarrow }: Tree): NonNullable<NamesTable['eras']> {
  const [long, short, narrow] = [eraNames, eraAbbr, eraNarrow].map((eras) => [eras[0], eras[1]])
  return { long, ...(!isSame(short, long) && { short }), ...(!isSame(narrow, short) && { narrow }) }
}

function finerPeriodsOf(tag: string, periods: Tree): Record<number, string> {
  const { language, script } = subtags(tag)
  const rules = dayPeriodRules[`${language}-${script}`] ?? dayPeriodRules[language] ?? {}
  const starts: Record<number, string> = {}
  for (const [period, { _from, _before }] of Object.entries<Tree>(rules)) {
    if (!_from || !periods[period]) continue
    const [from, before] = [parseInt(_from, 10), parseInt(_before, 10)]
    starts[from] = periods[period]
    if (before > 0 && before < from) starts[0] = periods[period]
  }
  return starts[0] ? starts : { 0: periods.am, 12: periods.pm }
}

function formatsOf(gregorian: Tree): DateFormats {
  const { dateFormats, timeFormats } = gregorian
  return {
    // The table's weekdays are already in the form that the full date takes.
    dates: STYLES.map((style) => dateFormats[style].replace('cccc', 'EEEE')),
    times: [timeFormats.short, timeFormats.medium],
    joints: STYLES.map((style) => gregorian['dateTimeFormats-atTime'].standard[style]),
  }
}

const ordinalRules = (forms: Ordinals): OrdinalRules =>
  typeof forms === 'string' ? [[forms]] : forms.map(({ form, ending }) => (ending ? [form, ending] : [form]))

/** CLDR's ordinals are those of ranks, and so do not serve: French has "le 2e étage" but "le 2 juin". */
export function ordinalsOf({ ordinals }: Language): NamesTable['ordinals'] {
  if (!ordinals) return undefined
  const { day, other, week } = ordinals
  return {
    day: ordinalRules(day),
    ...(other && { other: ordinalRules(other) }),
    ...(week && { week: ordinalRules(week) }),
  }
}

export function namesOf(tag: string): NamesTable {
  const { gregorian } = correctedData('ca-gregorian', tag).dates.calendars
  const { months, days, quarters } = gregorian
  const { likelyRegion } = subtags(tag)
  const widths: [Width, string][] = [
    ['long', 'wide'],
    ['short', 'abbreviated'],
    ['narrow', 'narrow'],
  ]
  const standalone = widths
    .filter(([, width]) => !isSame(months['stand-alone'][width], months.format[width]))
    .map(([name, width]) => [name, names(months['stand-alone'][width])])
  const { ownEra, dateWords } = rulesOf(tag)
  const ordinals = ordinalsOf(rulesOf(tag))
  const minimalDays = minimalDaysIn(likelyRegion)
  return {
    months: { short: names(months.format.abbreviated), narrow: names(months.format.narrow) },
    ...(standalone.length > 0 && { standaloneMonths: Object.fromEntries(standalone) }),
    weekdays: {
      short: names(days.format.abbreviated),
      shorter: names(days.format.short),
      narrow: names(days.format.narrow),
    },
    quarters: { long: names(quarters.format.wide), short: names(quarters.format.abbreviated) },
    eras: erasOf(gregorian.eras),
    ...(ownEra && { ownEras: { long: ['', ownEra.long], short: ['', ownEra.short] } }),
    finerPeriods: finerPeriodsOf(tag, gregorian.dayPeriods.format.abbreviated),
    ...(ordinals && { ordinals }),
    formats: formatsOf(gregorian),
    ...(dateWords && { spellings: dateWords }),
    ...(minimalDays > 1 && { minimalDays }),
  }
}
