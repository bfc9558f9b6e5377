// The generator imports this file, so it must not import what the generator writes.

/** In the scripts of India, a word between a date and its time is an "on", which cannot follow "yesterday". */
const HAS_ON = /\}.*[\u0900-\u0dff].*\{/

/** What joins any day to a time in a language with no rule of its own, given what CLDR joins a date to one with. */
export const defaultJoint = (cldr: string): string => (HAS_ON.test(cldr) ? '{1}, {0}' : cldr)
