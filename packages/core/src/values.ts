/** The units of relative time. */
export type RelativeUnit = 'years' | 'months' | 'weeks' | 'days' | 'hours' | 'minutes' | 'seconds'

/** The units of a duration. */
export type DurationUnit = RelativeUnit | 'milliseconds' | 'microseconds' | 'nanoseconds'

type Singular<Plural> = Plural extends `${infer Name}s` ? Name : never

/** A unit's name, singular or plural. */
export type UnitName<Unit extends DurationUnit = DurationUnit> = Unit | Singular<Unit>

/** A duration as a number for each unit, such as `{ hours: 2, minutes: 30 }`. */
export type DurationFields = { [Unit in DurationUnit]?: number }

/** A 64-bit integer in the forms that protobuf and MongoDB libraries use, including their JSON forms. */
type Int64 =
  | number
  | bigint
  | string
  | { toNumber(): number }
  | { readonly low: number; readonly high: number; readonly unsigned?: boolean | undefined }
  | { readonly $numberLong: string }

/**
 * A date or point in time: a `Date`, epoch milliseconds, `{ epochSeconds }`, text (ISO 8601, SQL, RFC 2822 or
 * "June 17, 2026"), a protobuf, Firestore or MongoDB timestamp, or a date from another library.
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

/**
 * A duration: milliseconds, fields such as `{ hours: 2 }`, an ISO 8601 string, a duration from protobuf or another
 * library, or `{ start, end }` for the time between two dates.
 */
export type DurationInput =
  | number
  | bigint
  | string
  | { readonly [Unit in UnitName]?: number | undefined }
  | { readonly seconds?: Int64 | null | undefined; readonly nanos?: number | null | undefined }
  | { asMilliseconds(): number }
  | { readonly start: MomentInput; readonly end: MomentInput }

/** The length of the words: `'long'` is "2 hours", `'short'` is "2 hr", and `'narrow'` is "2h". */
export type Width = 'long' | 'short' | 'narrow'

/**
 * How to round, as in Intl.NumberFormat and Temporal. `'halfExpand'` rounds to the nearest value, `'trunc'`
 * towards zero, `'expand'` away from zero, `'floor'` down, and `'ceil'` up.
 */
export type RoundingMode = 'halfExpand' | 'trunc' | 'floor' | 'ceil' | 'expand'

/** One part of a formatted string, like the parts from Intl's `formatToParts`. */
export interface Part {
  /** The kind of text in this part. */
  type: 'integer' | 'group' | 'decimal' | 'fraction' | 'minusSign' | 'plusSign' | 'unit' | 'literal'
  /** The text of this part. */
  value: string
  /** The unit that this part belongs to. It is singular, as in Intl. */
  unit?: Singular<DurationUnit>
}
