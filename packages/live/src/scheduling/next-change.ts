/** A longer delay overflows `setTimeout`, which then fires at once. */
export const MAX_DELAY = 2 ** 31 - 1

/**
 * The milliseconds until a text changes, or until the search ends: at `turningPoint` or after `MAX_DELAY`.
 * Searching the text itself means that no rule about units, rounding or midnight is written twice.
 */
export function delayUntilChange(textAt: (now: number) => string, now: number, turningPoint: number): number {
  const text = textAt(now)
  let same = 0
  const furthest = turningPoint > now ? Math.min(turningPoint - now, MAX_DELAY) : MAX_DELAY
  let changed = Math.min(1000, furthest)
  while (textAt(now + changed) === text) {
    if (changed === furthest) return furthest
    same = changed
    changed = Math.min(changed * 4, furthest)
  }
  while (changed - same > 1) {
    const middle = Math.floor((same + changed) / 2)
    if (textAt(now + middle) === text) same = middle
    else changed = middle
  }
  return changed
}
