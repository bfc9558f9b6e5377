import { calendarDayOf, wallTimeOf } from '@timewords/time/calendar/wall-time'
import { instantAt } from '@timewords/time/calendar/zone'
import { DAY_MS, DAYS, UNIT_MS } from '@timewords/time/units'
import { type Moment, momentAt } from '@timewords/time/values'
import { applyDelta, deltaOf } from './delta'
import type { Reader } from './reader'
import { startOfPeriod } from './resolve/periods'

/** In the order of `Unit`. The capital M is months. */
const UNITS = 'yMwdhms'
const DATE_MATH = /^now(?:(?:[-+]\d{1,9}|\/)[yMwdhms])+$/
const STEP = /([-+]\d+|\/)(.)/g

function roundDown({ zone, getGrammar }: Reader, moment: Moment, unit: number): number {
  if (unit <= DAYS)
    return instantAt(
      startOfPeriod(calendarDayOf(moment, zone), unit, 0, getGrammar().firstDay) * DAY_MS,
      zone,
    )
  const wall = wallTimeOf(moment, zone)
  return moment.epochMs - (wall - Math.floor(wall / UNIT_MS[unit]) * UNIT_MS[unit])
}

/** Grafana's "now-1M" and "now-7d/d", step by step from the left. Other sums are read as distances. */
export function readDateMath(reader: Reader, text: string): number | undefined {
  const compact = /[M/]/.test(text) && text.replace(/ /g, '')
  if (!compact || !DATE_MATH.test(compact)) return undefined
  let moment = reader.now
  for (const step of compact.match(STEP) as string[]) {
    const unit = UNITS.indexOf(step.slice(-1))
    const count = parseInt(step, 10)
    moment = momentAt(
      step[0] === '/'
        ? roundDown(reader, moment, unit)
        : applyDelta(moment, deltaOf(unit, count), reader.zone),
    )
  }
  return moment.epochMs
}
