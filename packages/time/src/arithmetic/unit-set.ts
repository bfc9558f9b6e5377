import type { Unit } from '../units'

/**
 * A set of units as bits, so that the formatters allocate nothing to choose theirs. The empty set is falsy.
 * `kind` exists only for the compiler, which then refuses a `Unit` or a plain number in its place.
 */
export type UnitSet = number & { readonly kind: 'unit set' }

export const NO_UNITS = 0 as UnitSet

export const only = (unit: Unit) => (1 << unit) as UnitSet

/** Every unit from `largest` to `smallest`. */
export const between = (largest: Unit, smallest: Unit) => (((2 << smallest) - 1) & -(1 << largest)) as UnitSet

export const union = (one: UnitSet, other: UnitSet) => (one | other) as UnitSet

export const intersection = (one: UnitSet, other: UnitSet) => (one & other) as UnitSet

export const difference = (units: UnitSet, other: UnitSet) => (units & ~other) as UnitSet

export const without = (units: UnitSet, unit: Unit) => (units & ~(1 << unit)) as UnitSet

export const withoutLargest = (units: UnitSet) => (units & (units - 1)) as UnitSet

export const has = (units: UnitSet, unit: Unit): boolean => (units & (1 << unit)) !== 0

export const smallestIn = (units: UnitSet): Unit => 31 - Math.clz32(units)

export const largestIn = (units: UnitSet): Unit => 31 - Math.clz32(units & -units)

/** The units of a set, largest first. */
export function listUnits(units: UnitSet): Unit[] {
  const list: Unit[] = []
  for (let rest = units; rest; rest = withoutLargest(rest)) list.push(largestIn(rest))
  return list
}

/** Drops the units past a window of `size` that opens at `first`. */
export function closeWindow(units: UnitSet, first: Unit, size: number): UnitSet {
  let beyond = (units & -(1 << first)) as UnitSet
  for (let taken = 0; beyond && taken < size; taken++) beyond = withoutLargest(beyond)
  return difference(units, beyond)
}

/** The units whose count is not zero. */
export function nonZeroUnits(counts: readonly (number | bigint | string | undefined)[]): UnitSet {
  let units = 0
  for (let unit = 0; unit < counts.length; unit++) if (counts[unit]) units |= 1 << unit
  return units as UnitSet
}
