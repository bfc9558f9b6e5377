import { remember } from '@timewords/cache'
import type { Core, MomentInput } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import type { RelativeOptions } from '@timewords/plugin-relative'
import { zoneOf } from '@timewords/plugin-relative/mini/read'
import { MAX_EPOCH_MS } from '@timewords/time/calendar/offsets'
import { plainTag } from '@timewords/words/locale/chain'
import { entriesOf } from '@timewords/words/locale/environment'
import { excusing } from './cores'
import { isoDate, momentOf, zoneNameOf } from './moments'
import { relativeLabel } from './relative'

/** By the JSON of a list of tags and the options. Nothing if Intl has none of the languages. */
const intlFormat = /* @__PURE__ */ remember((key: string) => {
  const [tags, format] = JSON.parse(key)
  const [tag] = Intl.DateTimeFormat.supportedLocalesOf(tags)
  return tag ? new Intl.DateTimeFormat(tag, { ...format, timeZone: 'UTC' }) : null
})

/** A moment's date, for where there is no present to count from. */
export function dateText(
  core: Core,
  value: MomentInput,
  options: RelativeOptions,
  absoluteFormat = options.absoluteFormat,
): string {
  const writesDates = 'relativeToParts' in core
  const asDate = writesDates && { tense: undefined, absoluteAfter: 0, absoluteFormat }
  const { moment, textAt } = relativeLabel(core, value, { ...options, ...asDate })
  // Every moment is long after the first that a `Date` can hold. The mini plugin is asked only to check its input.
  const own = textAt(core, -MAX_EPOCH_MS)
  if (writesDates || !moment) return own

  const wallTime = moment.epochMs + zoneOf(zoneNameOf(core, options))(moment.epochMs)
  const tags = entriesOf(options.locale ?? contextOf(core).settings.locale).map(plainTag)
  try {
    const format = intlFormat(JSON.stringify([tags, absoluteFormat ?? { dateStyle: 'long' }]))
    const text = format?.format(wallTime)
    // Chromium claims languages for which it has only CLDR's root, where January is "M01".
    if (text && !/M\d\d/.test(text)) return text
  } catch {
    // There is no Intl.
  }
  return isoDate(wallTime)
}

/** For a title: with the weekday and time where Intl has the language, and else the date. */
export function fullDate(core: Core, value: MomentInput, options: RelativeOptions): string {
  let lacksWords = false
  const quiet = excusing(core, () => (lacksWords = true))
  const timeStyle = momentOf(core, value, options)?.day === undefined ? 'short' : undefined
  const text = dateText(quiet, value, options, { dateStyle: 'full', timeStyle })
  return lacksWords ? dateText(quiet, value, options) : text
}
