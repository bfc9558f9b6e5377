import cldr from 'cldr-core/coverageLevels.json' with { type: 'json' }

export const SIZE = 20_000
export const NOW = Date.UTC(2026, 5, 15, 12)

/** A seeded generator (Park and Miller's), so that every run sees the same inputs. */
let seed = 2026
export function random() {
  seed = (seed * 48_271) % 2_147_483_647
  return seed / 2_147_483_647
}

const many = (make) => Array.from({ length: SIZE }, make)
const below = (limit) => Math.floor(random() * limit)
/** Even over the orders of magnitude. */
const between = (least, most) => Math.round(least * (most / least) ** random())
/** As read from a file or a form: flat, not the ropes that joining strings leaves. */
const flat = (texts) => JSON.parse(JSON.stringify(texts))

const SECOND = 1000
const DAY = 86_400 * SECOND

export const durations = many(() => between(SECOND, 400 * DAY))
export const timers = many(() => between(SECOND, 2 * DAY))
export const pastMoments = many(() => NOW - between(SECOND, 3650 * DAY))
export const moments = many(() => NOW - below(3650 * DAY))
export const shortTexts = flat(many((_, index) => `${1 + Math.floor(index / 4)}${'dhms'[index % 4]}`))
export const longTexts = flat(many(() => `${1 + below(30)}d ${below(24)}h ${below(60)}m ${below(60)}s`))
export const longDurations = many(() => between(SECOND, 3650 * DAY))

const UNITS = ['minutes', 'hours', 'days', 'weeks', 'months']
const length = () => `${2 + below(40)} ${UNITS[below(UNITS.length)]}`
const PHRASES = [() => `${length()} ago`, () => `in ${length()}`, () => `tomorrow at ${1 + below(11)}:30 PM`]
/** Fewer, since the peer takes far longer over each. */
export const relativeTexts = flat(many(() => PHRASES[below(PHRASES.length)]()).slice(0, SIZE / 10))

const MONTHS = ['Jan', 'March', 'May', 'Aug', 'October', 'Dec']
const hour = () => `${1 + below(11)}${below(2) ? 'am' : ':15 pm'}`
const date = () => `${MONTHS[below(MONTHS.length)]} ${1 + below(28)}`
const DATES = [hour, date, () => `${date()} at ${hour()}`, () => `next Friday at ${hour()}`]
export const dateTexts = flat(many(() => DATES[below(DATES.length)]()).slice(0, SIZE / 10))

const { coverageLevels } = cldr
export const LOCALES = Object.keys(coverageLevels).filter((tag) => coverageLevels[tag] === 'modern')
