import type { DurationUnit, RoundingMode, UnitName } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { choice, type Option } from '@timewords/core/options'
import { NANOSECONDS, UNIT_NAMES, type Unit, unitNamed, YEARS } from './units'

/** Declares an option that names a unit from `largest` to `smallest`, in the singular or the plural. */
export function unitOption<Names extends DurationUnit = DurationUnit>(
  largest: Unit = YEARS,
  smallest: Unit = NANOSECONDS,
): Option<UnitName<Names>, Unit> {
  const values = UNIT_NAMES.slice(largest, smallest + 1)
  return {
    type: 'text',
    values,
    check(value, name) {
      const unit = typeof value === 'string' ? unitNamed(value) : -1
      return unit >= largest && unit <= smallest
        ? unit
        : rejectOption(name, value, `one of ${values.join(', ')}`)
    },
  }
}

export function checkUnitOrder(largest: Unit = YEARS, smallest: Unit = NANOSECONDS): void {
  if (largest > smallest) {
    rejectOption('smallestUnit', UNIT_NAMES[smallest], `a unit no larger than ${UNIT_NAMES[largest]}`)
  }
}

export const ROUNDING_MODE = /* @__PURE__ */ choice<RoundingMode>([
  'halfExpand',
  'trunc',
  'floor',
  'ceil',
  'expand',
])
