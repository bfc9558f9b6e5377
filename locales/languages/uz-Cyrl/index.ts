import type { Language } from '../language'

export default {
  dayAtTime: '{1} соат {0} да',
} satisfies Language
