import type { Language } from '../language'

export default {
  ordinals: { day: '#.' },
  // A time on the 24-hour clock brings its own "zeger", abbreviated.
  wordBeforeTime: { before: /^zeg/, usual: 'zeger ', changed: '' },
  hasDottedClocks: true,
} satisfies Language
