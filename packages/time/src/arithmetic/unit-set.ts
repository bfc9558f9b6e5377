import type { Unit } from '../units'

/** A set of units as bits, so that the formatters allocate nothing to choose theirs. */
export type UnitSet = number

export const only = (unit: Unit): UnitSet => 1 << unit

export const has = (units: UnitSet, unit: Unit): boolean => (units & (1 << unit)) !== 0

/** Every unit from `largest` to `smallest`. */
export const between = (largest: Unit, smallest: Unit): UnitSet => ((2 << smallest) - 1) & -(1 << largest)

export const smallestIn = (units: UnitSet): Unit => 31 - Math.clz32(units)

export const largestIn = (units: UnitSet): Unit => smallestIn(units & -units)

export const withoutLargest = (units: UnitSet): UnitSet => units & (units - 1)

/** The units of a set, largest first. */
export function listUnits(units: UnitSet): Unit[] {
  const list: Unit[] = []
  for (let rest = units; rest; rest = withoutLargest(rest)) list.push(largestIn(rest))
  return list
}

/** Drops the units past a window of `size` that opens at `first`. */
export function closeWindow(units: UnitSet, first: Unit, size: number): UnitSet {
  let beyond = units & -(1 << first)
  for (let taken = 0; beyond && taken < size; taken++) beyond = withoutLargest(beyond)
  return units & ~beyond
}

/** The units whose count is not zero. */
export function nonZeroUnits(counts: readonly (number | bigint | string | undefined)[]): UnitSet {
  let units = 0
  for (let unit = 0; unit < counts.length; unit++) if (counts[unit]) units |= 1 << unit
  return units
}
