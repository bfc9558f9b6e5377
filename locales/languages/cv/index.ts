import type { Language } from '../language'

export default {
  ordinals: { day: '#-мӗш' },
  inflectsOnlyLastUnit: 'future',
  corrections: [
    {
      section: 'units',
      evidence: 'Moment has "сехет", "минут" and "ҫеккунт", as CLDR’s own past phrases have.',
      changes: [
        { width: 'long', unit: 'hour', cldr: /сех$/, ours: 'сехет' },
        { width: 'long', unit: 'minute', cldr: /мин$/, ours: 'минут' },
        { width: 'long', unit: 'second', cldr: / ҫ$/, ours: ' ҫеккунт' },
      ],
    },
  ],
} satisfies Language
