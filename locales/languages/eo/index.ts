import type { Language } from '../language'

export default {
  needsTable: true,
  ordinals: { day: '#-a' },
  durations: {
    words: {
      units: {
        years: 'jaro(n|jn)',
        months: 'monato(n|jn)',
        weeks: 'semajno(n|jn)',
        days: 'tago(n|jn)',
        hours: 'horo(n|jn)',
        minutes: 'minuto(n|jn)',
        seconds: 'sekundo(n|jn)',
      },
      fraction: { 0.5: 'duon(|a|an|o)', 0.25: 'kvaron(|a|an|o)' },
      plus: { 0.5: 'kaj duon(o|a|on)' },
      of: 'da, de',
    },
    examples: {
      duonhoro: '30min',
      'du horoj kaj duono': '150min',
      'dudek kvin tagojn': '25d',
    },
  },
  corrections: [
    {
      section: 'weekdayPhrases',
      evidence:
        'A weekday that says when something happens is in the accusative case. Moment has "pasintan sabaton".',
      changes: [{ cldr: /([au]) (\S+o)$/, ours: '$1n $2n' }],
    },
  ],
} satisfies Language
