import { readFileSync } from 'node:fs'
import dayjs from 'dayjs'
import relativeTime from 'dayjs/plugin/relativeTime'
import humanizeDuration from 'humanize-duration'
import { Duration } from 'luxon'
import { expect, it } from 'vitest'
import core from '../packages/all/src'
import { SAME_CLDR, tableOf } from './support'

dayjs.extend(relativeTime)
core.addLocale(tableOf('tg'))

const NOW = '2026-06-15'
const THEN = '2024-12-15'
const TIME = { hours: 2, minutes: 30 }

it.runIf(SAME_CLDR).each([
  [core.humanize(-9e6), 'humanize-duration', humanizeDuration(-9e6)],
  [core.relative(THEN, { now: NOW }), 'Day.js', dayjs(THEN).from(NOW)],
  [core.humanize(TIME, { locale: 'tg' }), 'Luxon', Duration.fromObject(TIME, { locale: 'tg' }).toHuman()],
])('the README has real output: %s, beside %s', (ours, peer, theirs) => {
  expect(readFileSync('README.md', 'utf8')).toContain(`| "${ours}" | ${peer}: "${theirs}" |`)
})
