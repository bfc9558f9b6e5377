/** Counts the changes of Intl, for the keys of all that was learnt from it. */
export let engineRevision = 0

/** Call after installing a polyfill, so that Intl is probed anew. */
export function engineChanged(): void {
  engineRevision++
}
