import type { Language } from '../language'

export default {
  ordinals: {
    day: [
      { form: '#-чү', ending: '[34]|00' },
      { form: '#-чу', ending: '9|[139]0' },
      { form: '#-чы', ending: '6|[246]0' },
      { form: '#-чи', ending: '[12578]|[78]0' },
      { form: '#-чү' },
    ],
  },
  inflectsOnlyLastUnit: 'future',
  durations: {
    words: {
      units: { weeks: 'жума', days: 'сутка', minutes: 'минут(|а)', seconds: 'секунда', '100 years': 'кылым' },
      fraction: { 0.5: 'жарым', 0.25: 'чейрек' },
      plus: { 0.5: 'жарым' },
    },
    examples: {
      'жарым саат': '30min',
      'бир жарым саат': '90min',
      'он беш күн': '15d',
    },
  },
  moments: {
    words: {
      past: ['{0} мурда'],
      future: ['{0} ичинде'],
      about: ['болжол менен {0}'],
      now: ['жаңы эле'],
    },
    examples: { '2 саат мурда': '2 hours ago', 'жаңы эле': 'now' },
  },
  corrections: [
    {
      section: 'units',
      evidence: 'With a hyphen, the number means "first" and not "one". CLDR’s plural has no hyphen.',
      changes: [{ width: ['short', 'narrow'], unit: 'year', cldr: '{0}-', ours: '{0} ' }],
    },
  ],
} satisfies Language
