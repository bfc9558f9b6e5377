import type { Language } from '../language'

export default {
  ordinals: { day: [{ form: '#-шы', ending: '[69]|[123469]0' }, { form: '#-ші' }] },
  inflectsOnlyLastUnit: 'future',
  // CLDR has no word for "at". Moment and date-fns have "сағат".
  dayAtTime: '{1} сағат {0}',
  durations: {
    words: {
      units: { days: 'тәулік', weeks: 'жұма', '100 years': 'ғасыр' },
      fraction: { 0.5: 'жарты', 0.25: 'ширек' },
      plus: { 0.5: 'жарым' },
    },
    examples: {
      'жарты сағат': '30min',
      'бір жарым сағат': '90min',
      'он бес күн': '15d',
    },
  },
  moments: {
    words: {
      future: ['{0} ішінде', '{0} соң'],
      about: ['шамамен {0}'],
      now: ['жаңа ғана', 'дәл қазір'],
    },
    examples: { 'шамамен 2 сағат бұрын': '2 hours ago', 'жаңа ғана': 'now' },
  },
} satisfies Language
