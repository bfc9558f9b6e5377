/** A longer delay overflows `setTimeout`, which then fires at once. */
export const MAX_DELAY = 2 ** 31 - 1

/**
 * The milliseconds until a text changes, or `MAX_DELAY` if it lasts that long.
 * Searching the text itself means that no rule about units, rounding or midnight is written twice.
 */
export function delayUntilChange(textAt: (now: number) => string, now: number): number {
  const text = textAt(now)
  let same = 0
  let changed = 1000
  while (textAt(now + changed) === text) {
    if (changed === MAX_DELAY) return MAX_DELAY
    same = changed
    changed = Math.min(changed * 4, MAX_DELAY)
  }
  while (changed - same > 1) {
    const middle = Math.floor((same + changed) / 2)
    if (textAt(now + middle) === text) same = middle
    else changed = middle
  }
  return changed
}
