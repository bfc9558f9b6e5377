import type { Language } from '../language'

export default {
  corrections: [
    {
      section: 'calendar',
      evidence:
        'The twelve-hour clock lacks AM and PM, so that 01:05 and 13:05 read alike. French has them elsewhere.',
      changes: [{ key: 'availableFormats.hm', cldr: /^h:mm$/, ours: 'h:mm a' }],
    },
  ],
} satisfies Language
