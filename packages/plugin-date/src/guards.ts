import { memoize } from '@timewords/cache'
import { ZONES_BY_AREA } from '@timewords/locales/generated/zones'

/** A time of day such as `'14:30'`. */
export type TimeOfDay = `${number}:${number}`

/** An offset such as `'UTC+05:30'`. */
export type UTCOffset = `UTC${'+' | '-'}${number}:${number}`

/** A string that `isValidTimeZoneId` or `isNativeTimeZoneId` has accepted as a time zone name. */
export type TimeZoneId = string & { readonly __timeZoneId: true }

export const isValidTime = (value: unknown): value is TimeOfDay =>
  typeof value === 'string' && /^([01]\d|2[0-3]):[0-5]\d$/.test(value)

/** No zone is further than 14 hours from UTC. */
export const isValidUTCOffset = (value: unknown): value is UTCOffset =>
  typeof value === 'string' && /^UTC[-+]((0\d|1[0-3]):[0-5]\d|14:00)$/.test(value)

const cldrZones = () =>
  Object.entries(ZONES_BY_AREA).flatMap(([area, places]) => places.split(' ').map((place) => area + place))

const zoneNames = /* @__PURE__ */ memoize((list: 'cldr' | 'engine') => {
  if (list === 'cldr') return new Set<unknown>(cldrZones())
  return new Set<unknown>(typeof Intl === 'object' ? Intl.supportedValuesOf?.('timeZone') : [])
})

export const isNativeTimeZoneId = (value: unknown): value is TimeZoneId => zoneNames('engine').has(value)

/** The engine's list is asked too, since it may be newer than ours. */
export const isValidTimeZoneId = (value: unknown): value is TimeZoneId =>
  zoneNames('cldr').has(value) || isNativeTimeZoneId(value)
