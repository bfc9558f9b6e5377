import { delayUntilChange, MAX_DELAY } from './next-change'

/** Text that depends on the time. */
interface TimedText {
  /** The present as the label's core sees it, in epoch milliseconds. */
  present(): number
  textAt(now: number): string
  /** A time past which an earlier text may come back, as a date does on the other side of `absoluteAfter`. */
  turningPoint?: number | undefined
}

interface Watch {
  source: TimedText
  onChange(now: number): void
  text: string
  /** When the text changes, by `Date.now`. */
  due: number
  /** Whether this text and the next each last a minute, so that the change can wait for others. */
  isPatient: boolean
}

/** Up to this many labels each change at their exact moment. Beyond it, the patient ones share their wake-ups. */
const CROWD = 32
/** How long a change may wait. With a timer's own delay, that is still under five seconds. */
const PATIENCE = 4900
const NEARLY_A_MINUTE = 59_000
/** A frame of the screen. Finer changes, such as a countdown's milliseconds, cannot be seen. */
const MIN_DELAY = 16

const watches = /* @__PURE__ */ new Set<Watch>()
let timer: ReturnType<typeof setTimeout> | undefined
let wakeAt = Infinity
let lastWake = -Infinity

const page = () => (typeof document === 'undefined' ? undefined : document)

const deadlineOf = ({ due, isPatient }: Watch) =>
  isPatient && watches.size > CROWD ? Math.max(due, lastWake + PATIENCE) : due

function refresh(watch: Watch): void {
  const { present, textAt, turningPoint } = watch.source
  const clock = Date.now()
  const now = present()
  const text = textAt(now)
  const change = now + delayUntilChange(textAt, now, turningPoint)
  watch.due = clock + change - now
  // A countdown's end never waits.
  watch.isPatient =
    change !== turningPoint &&
    textAt(change - NEARLY_A_MINUTE) === text &&
    textAt(change + NEARLY_A_MINUTE) === textAt(change)
  if (text === watch.text) return
  watch.text = text
  watch.onChange(now)
}

function sleepUntil(time: number): void {
  clearTimeout(timer)
  wakeAt = page()?.hidden ? Infinity : time
  if (wakeAt < Infinity) timer = setTimeout(wake, Math.min(Math.max(wakeAt - Date.now(), 0), MAX_DELAY))
}

function reschedule(): void {
  let earliest = Infinity
  for (const watch of watches) earliest = Math.min(earliest, deadlineOf(watch))
  sleepUntil(Math.max(earliest, lastWake + MIN_DELAY))
}

function wake(): void {
  const clock = Date.now()
  const wasSetBack = clock < lastWake
  lastWake = clock
  for (const watch of [...watches]) {
    try {
      if (watches.has(watch) && (wasSetBack || watch.due <= clock)) refresh(watch)
    } catch (error) {
      // One broken label must not stop the rest.
      watches.delete(watch)
      console.error(error)
    }
  }
  if (watches.size > 0) reschedule()
  else stop()
}

function followVisibility(): void {
  if (page()?.hidden) sleepUntil(Infinity)
  else wake()
}

function stop(): void {
  sleepUntil(Infinity)
  lastWake = -Infinity
  page()?.removeEventListener('visibilitychange', followVisibility)
}

/** Calls `onChange` whenever a text differs from the one shown, which is that for `shownAt`. Returns how to stop. */
export function watchText(source: TimedText, shownAt: number, onChange: (now: number) => void): () => void {
  const watch: Watch = { source, onChange, text: source.textAt(shownAt), due: 0, isPatient: false }
  refresh(watch)
  if (watches.size === 0) page()?.addEventListener('visibilitychange', followVisibility)
  watches.add(watch)
  if (deadlineOf(watch) < wakeAt) sleepUntil(deadlineOf(watch))
  return () => {
    if (!watches.delete(watch)) return
    if (watches.size === 0) stop()
    else if (watch.due <= wakeAt) reschedule()
  }
}
