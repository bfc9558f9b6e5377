import { delayUntilChange, MAX_DELAY } from './next-change'

interface Watch {
  /** When the text changes, by `Date.now`. */
  due: number
  /** Whether this text and the next each last a minute, so that the change can wait for others. */
  canBeDelayed?: boolean
  refresh(): void
}

/** Up to this many labels each change at their exact moment. Beyond it, those that can be delayed share their wake-ups. */
const MAX_EXACT_LABELS = 32
/** How long a change may wait. With a timer's own delay, that is still under five seconds. */
const MAX_BATCH_DELAY = 4900
const NEARLY_A_MINUTE = 59_000
/** A frame of the screen. Finer changes, such as a countdown's milliseconds, cannot be seen. */
const MIN_DELAY = 16

const watches = /* @__PURE__ */ new Set<Watch>()
let timer: ReturnType<typeof setTimeout> | undefined
let wakeAt = Infinity
let lastWake = -Infinity

const deadlineOf = ({ due, canBeDelayed }: Watch) =>
  Math.max(due, lastWake + (canBeDelayed && watches.size > MAX_EXACT_LABELS ? MAX_BATCH_DELAY : MIN_DELAY))

/** Sets the timer for the earliest deadline among these watches, which is none while the page is hidden. */
function sleep(candidates: Iterable<Watch>): void {
  clearTimeout(timer)
  wakeAt = Infinity
  if (watches.size === 0) {
    lastWake = -Infinity
    globalThis.document?.removeEventListener('visibilitychange', wake)
  } else if (!globalThis.document?.hidden) {
    for (const watch of candidates) wakeAt = Math.min(wakeAt, deadlineOf(watch))
    timer = setTimeout(wake, Math.min(Math.max(wakeAt - Date.now(), 0), MAX_DELAY))
  }
}

function wake(): void {
  const clock = Date.now()
  const wasSetBack = clock < lastWake
  lastWake = clock
  for (const watch of [...watches]) {
    try {
      if (watches.has(watch) && (wasSetBack || watch.due <= clock)) watch.refresh()
    } catch (error) {
      // One broken label must not stop the rest.
      watches.delete(watch)
      console.error(error)
    }
  }
  sleep(watches)
}

/**
 * Calls `onChange` whenever a text differs from the one shown, which is that for `shownAt`. Returns how to stop.
 * `present` is the time as the label's core sees it. Past `turningPoint` an earlier text may come back,
 * as a date does on the other side of `absoluteAfter`.
 */
export function watchText(
  textAt: (now: number) => string,
  present: () => number,
  turningPoint: number,
  shownAt: number,
  onChange: (now: number) => void,
): () => void {
  let shown = textAt(shownAt)
  const watch: Watch = {
    due: 0,
    refresh() {
      const clock = Date.now()
      const now = present()
      const text = textAt(now)
      const change = now + delayUntilChange(textAt, now, turningPoint)
      watch.due = clock + change - now
      // A countdown's end never waits.
      watch.canBeDelayed =
        change !== turningPoint &&
        textAt(change - NEARLY_A_MINUTE) === text &&
        textAt(change + NEARLY_A_MINUTE) === textAt(change)
      if (text === shown) return
      shown = text
      onChange(now)
    },
  }
  watch.refresh()
  globalThis.document?.addEventListener('visibilitychange', wake)
  watches.add(watch)
  if (deadlineOf(watch) < wakeAt) sleep([watch])
  return () => {
    if (watches.delete(watch) && (watches.size === 0 || watch.due <= wakeAt)) sleep(watches)
  }
}
