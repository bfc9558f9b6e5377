import type { Language } from '../language'

export default {
  // The words of `uz` are in another script.
  dayAtTime: '{1} {0}',
} satisfies Language
