import { readIsoMoment } from '@timewords/time/read/iso-moment'
import { fail, type Input } from '@timewords/words/reading/input'
import { applyDelta, sameTimeOn } from './delta'
import { readDateMath } from './read-date-math'
import { readLabel } from './read-distance'
import { readWords } from './read-words'
import type { Reader } from './reader'
import { onlyInstant } from './resolve/readings'
import { stripSeparators } from './separators'

/** ISO 8601. A date alone keeps the time of day, as every other day does. */
function readIso({ now, zone }: Reader, input: Input): number | undefined {
  const text = input.original.trim()
  // "2026-07-01 09:00-17:00" is more likely a range than an offset.
  const moment = / \d\d:\d\d-\d\d:\d\d$/.test(text) ? undefined : readIsoMoment(text, zone)
  if (Number.isNaN(moment?.epochMs))
    fail(input, 'out-of-range', 0, 'this date, time or offset does not exist')
  return moment?.day === undefined ? moment?.epochMs : sameTimeOn(moment.day, now, zone)
}

/** The instant that a text means, in epoch milliseconds. The forms that programs write come first. */
export function readMoment(reader: Reader, input: Input): number {
  const label = readLabel(reader, input)?.map((delta) => applyDelta(reader.now, delta, reader.zone))
  if (label) return onlyInstant(reader, input, label)
  return (
    readIso(reader, input) ??
    readDateMath(reader, input.original) ??
    readWords(reader, { ...input, folded: stripSeparators(input.folded) }).epochMs
  )
}
