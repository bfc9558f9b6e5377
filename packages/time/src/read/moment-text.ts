import { findZone, readOffset, type Zone } from '../calendar/zone'
import { DAY_MS, MINUTE_MS } from '../units'
import { type Moment, momentAt } from '../values'
import { readIsoMoment } from './iso-moment'
import { rewriteWrittenDate } from './written-date'

const MAX_LENGTH = 200

/** Thirteen digits, or .NET's `/Date(…)/`, whose offset only says where the value was written. */
const EPOCH_MS = /^(-?\d{13})$|^\/Date\((-?\d+)(?:[-+]\d{4})?\)\/$/
/**
 * ISO 8601 with what SQL and RFC 9557 add: a space before the offset, an abbreviation after it, a zone and
 * tags. An abbreviation such as CST names several zones, so it may only echo an offset.
 * A tag with `!` must be understood, which only the calendar is.
 */
const LOOSE_ISO =
  /^([-+\d]+)(?:([T ][\d:.,]+)(?: ?([^ [\d][^ []*)(?: [A-Z]{3,5})?)?)?(?:\[(!?)([^=\]]+)\])?(?:\[(?:!u-ca|[a-z_][\w-]*)=[\w-]+\])*$/i

const NO_SUCH_ZONE: Zone = () => NaN

/** Old local times have offsets with seconds, which Temporal writes to the nearest minute. */
const toMinutes = (offset: number) => Math.sign(offset) * Math.round(Math.abs(offset) / MINUTE_MS) * MINUTE_MS

/** The exact offset that a zone has at a wall time, if `isWritten` accepts one. Of a repeated time, the first. */
const offsetIn = (zone: Zone, wall: number, isWritten: (offset: number) => boolean) =>
  [zone(wall - DAY_MS), zone(wall + DAY_MS)].find(
    (offset) => isWritten(offset) && zone(wall - offset) === offset,
  )

function readLooseIso(text: string, zone: Zone): Moment | undefined {
  const [, date = '', time = '', offsetText, critical, zoneName] = LOOSE_ISO.exec(text) ?? []
  const named = time && zoneName ? (findZone(zoneName) ?? NO_SUCH_ZONE) : zone
  if (!offsetText) return readIsoMoment(date + time, named)
  const offset = readOffset(offsetText) ?? NaN
  const moment = readIsoMoment(date + time, () => offset)
  if (!zoneName || !moment || Number.isNaN(moment.epochMs)) return moment
  // Z agrees with any zone that exists.
  if (/z/i.test(offsetText)) return critical && named === NO_SUCH_ZONE ? undefined : moment
  const wall = moment.epochMs + offset
  const hasSeconds = /(\d\d:?){3}/.test(offsetText)
  const exact = offsetIn(named, wall, (own) => (hasSeconds ? own : toMinutes(own)) === offset)
  if (exact !== undefined) return { ...moment, epochMs: wall - exact }
  // An offset outranks a zone that is not critical.
  return critical ? undefined : moment
}

/** Reads every form of text, all but epoch milliseconds by way of ISO 8601. The `epochMs` may be NaN. */
export function readMomentText(untrimmed: string, zone: Zone): Moment | undefined {
  if (untrimmed.length > MAX_LENGTH) return undefined
  const text = untrimmed.trim()
  const epoch = EPOCH_MS.exec(text)
  if (epoch) return momentAt(+(epoch[1] ?? epoch[2]))
  return readIsoMoment(text, zone) ?? readLooseIso(rewriteWrittenDate(text) ?? text, zone)
}

/**
 * Where there is only text, digits are epoch milliseconds, unless they could be 2025, 202504, 20250408,
 * 20250408071327 or, with ten of them, Unix seconds.
 */
export const looksLikeDate = (digits: string): boolean => /^((\d\d){2,5}|\d{14})$/.test(digits)
