import { rejectOption } from '@timewords/core/errors'
import type { Option } from '@timewords/core/options'
import { between, intersection, listUnits, NO_UNITS, only, type UnitSet, union } from './arithmetic/unit-set'
import { NANOSECONDS, UNIT_NAMES, type Unit, YEARS } from './units'

/** Declares an option that lists units, each of which `unit` must accept. */
export const unitListOption = <Name>(unit: Option<Name, Unit>): Option<readonly Name[], UnitSet> => ({
  type: 'list',
  check: (names, option) =>
    Array.isArray(names) && names.length > 0
      ? Array.from(names, (name) => only(unit.check(name, option))).reduce(union, NO_UNITS)
      : rejectOption(option, names, 'a list of one or more units'),
})

interface UnitOptions {
  units?: UnitSet
  largestUnit?: Unit
  smallestUnit?: Unit
}

/** Those of the `units` that `largestUnit` and `smallestUnit` leave. Nothing if there is no list. */
export function listedUnits({ units, largestUnit = YEARS, smallestUnit = NANOSECONDS }: UnitOptions) {
  if (!units) return undefined
  const names = listUnits(units).map((unit) => UNIT_NAMES[unit])
  const inRange = intersection(units, between(largestUnit, smallestUnit))
  return inRange || rejectOption('units', names, 'units from largestUnit to smallestUnit')
}
