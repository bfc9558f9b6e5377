import { memoize } from '@timewords/cache'
import type { Core } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import type { RelativeOptions } from '@timewords/plugin-relative'
import { zoneOf } from '@timewords/plugin-relative/mini/read'
import { MAX_EPOCH_MS } from '@timewords/time/calendar/offsets'
import { wallTimeOf } from '@timewords/time/calendar/wall-time'
import { plainTag, tablesFor } from '@timewords/words/locale/chain'
import { entriesOf } from '@timewords/words/locale/environment'
import { withErrorFilter } from './cores'
import { isoDate, momentOf, zoneNameOf } from './moments'
import { type RelativeInput, relativeLabel } from './relative'

/** The mini plugin writes no dates, so there they come from Intl, or are in ISO 8601. */
const writesDates = (core: Core) => 'relativeToParts' in core

const tagsOf = (core: Core, options: RelativeOptions) =>
  entriesOf(options.locale ?? contextOf(core).settings.locale).map(plainTag)

/** By the JSON of a list of tags and the options. Nothing if Intl has none of the languages. */
const intlFormat = /* @__PURE__ */ memoize((key: string) => {
  const [tags, format] = JSON.parse(key)
  const [tag] = Intl.DateTimeFormat.supportedLocalesOf(tags)
  return tag ? new Intl.DateTimeFormat(tag, { ...format, timeZone: 'UTC' }) : null
})

/** A moment's date, for where there is no present to count from. */
export function dateText(
  core: Core,
  value: RelativeInput,
  options: RelativeOptions,
  absoluteFormat = options.absoluteFormat,
): string {
  const moment = momentOf(core, value, options)
  // A duration has no date, and its text needs no particular present. A bad value is reported here too.
  if (!moment) return relativeLabel(core, value, { ...options, absoluteAfter: undefined }).textAt(core, 0)
  const asDate = writesDates(core) && { tense: undefined, absoluteAfter: 0, absoluteFormat }
  const { textAt } = relativeLabel(core, value, { ...options, ...asDate })
  // Every moment is long after the first that a `Date` can hold. The mini plugin is asked only to check its input.
  const own = textAt(core, -MAX_EPOCH_MS)
  if (asDate) return own

  const wallTime = wallTimeOf(moment, zoneOf(zoneNameOf(core, options)))
  try {
    const key = JSON.stringify([tagsOf(core, options), absoluteFormat ?? { dateStyle: 'long' }])
    const text = intlFormat(key)?.format(wallTime)
    // Chromium claims languages for which it has only CLDR's root, where January is "M01".
    if (text && !/M\d\d/.test(text)) return text
  } catch {
    // There is no Intl.
  }
  const time = absoluteFormat?.timeStyle ? ` ${new Date(wallTime).toJSON()?.slice(-13, -8)}` : ''
  return isoDate(wallTime) + time
}

/** The date for a hook, which cannot hide a difference from hydration: with a table, it must not depend on Intl. */
export function hydratableDate(core: Core, value: RelativeInput, options: RelativeOptions): string {
  const tables = contextOf(core).tables()
  const avoidsIntl =
    !writesDates(core) && tagsOf(core, options).some((tag) => tablesFor(tables, tag).length > 0)
  const moment = avoidsIntl && momentOf(core, value, options)
  return moment
    ? isoDate(wallTimeOf(moment, zoneOf(zoneNameOf(core, options))))
    : dateText(core, value, options)
}

/** For a title: the date and time, with the weekday where Intl has the language. */
export function fullDate(core: Core, value: RelativeInput, options: RelativeOptions): string {
  let lacksWords = false
  const quiet = withErrorFilter(core, () => (lacksWords = true))
  const moment = momentOf(core, value, options)
  if (!moment) return ''
  const timeStyle = moment.day === undefined ? 'short' : undefined
  const text = dateText(quiet, value, options, { dateStyle: 'full', timeStyle })
  if (!lacksWords) return text
  const date = dateText(quiet, value, options)
  if (!timeStyle) return date
  // A table has no times of day. The British form, "23:05", has no words and so suits any language.
  lacksWords = false
  const time = dateText(quiet, value, { ...options, locale: 'en-GB' }, { timeStyle })
  return lacksWords ? date : `${date}, ${time}`
}
