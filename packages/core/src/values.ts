/** The units that moments are counted in. */
export type RelativeUnit = 'years' | 'months' | 'weeks' | 'days' | 'hours' | 'minutes' | 'seconds'

/** The units of a duration. */
export type DurationUnit = RelativeUnit | 'milliseconds' | 'microseconds' | 'nanoseconds'

type Singular<Plural> = Plural extends `${infer Name}s` ? Name : never

/** A unit's name, singular or plural. */
export type UnitName<Unit extends DurationUnit = DurationUnit> = Unit | Singular<Unit>

/** How many of each unit: `{ hours: 2, minutes: 30 }`. */
export type DurationFields = { [Unit in DurationUnit]?: number }

/** A 64-bit count, as the libraries of protobuf and MongoDB give one, also after JSON. */
type Int64 =
  | number
  | bigint
  | string
  | { toNumber(): number }
  | { readonly low: number; readonly high: number; readonly unsigned?: boolean | undefined }
  | { readonly $numberLong: string }

/**
 * A `Date`, epoch milliseconds, `{ epochSeconds }`, a date as text (ISO 8601, SQL, RFC 2822, "June 17, 2026"),
 * a timestamp of protobuf, Firestore or MongoDB, or another library's moment.
 */
export type MomentInput =
  | Date
  | number
  | bigint
  | string
  | { readonly epochMilliseconds: number }
  | { readonly epochSeconds: Int64 }
  | { readonly $date: Int64 }
  | { readonly seconds: Int64; readonly nanos?: number | null | undefined; readonly minutes?: never }
  | { readonly seconds: number; readonly nanoseconds: number; readonly minutes?: never }
  | { readonly _seconds: number; readonly _nanoseconds: number }
  | { readonly calendarId: string; readonly day: number; readonly year: number }
  | { toJSDate(): Date }
  | { toDate(): Date }
  | { readonly calendar: object; readonly day: number; toDate(timeZone: string): Date }

/** Milliseconds, fields, an ISO 8601 string, a duration of protobuf or another library, or the time between two moments. */
export type DurationInput =
  | number
  | bigint
  | string
  | { readonly [Unit in UnitName]?: number | undefined }
  | { readonly seconds?: Int64 | null | undefined; readonly nanos?: number | null | undefined }
  | { asMilliseconds(): number }
  | { readonly start: MomentInput; readonly end: MomentInput }

/** "2 hours", "2 hr" or "2h". */
export type Width = 'long' | 'short' | 'narrow'

/** As in Intl.NumberFormat and Temporal: `floor` and `ceil` mind the sign, the others do not. */
export type RoundingMode = 'halfExpand' | 'trunc' | 'floor' | 'ceil' | 'expand'

/** One piece of a formatted string, in the manner of Intl's `formatToParts`. */
export interface Part {
  type: 'integer' | 'group' | 'decimal' | 'fraction' | 'minusSign' | 'plusSign' | 'unit' | 'literal'
  value: string
  /** The unit that the piece belongs to, in the singular as in Intl. */
  unit?: Singular<DurationUnit>
}
