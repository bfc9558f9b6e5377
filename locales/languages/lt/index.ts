import type { Language } from '../language'

export default {
  ordinals: { day: '#-oji' },
  dateWords: { fillers: ['val.'] },
  hasDottedClocks: true,
  durations: {
    words: {
      units: {
        years: 'met(us|ams|ais)',
        months: 'mėnes(į|ius|iams|iui)',
        weeks: 'savait(ę|es|ei|ėms)',
        days: 'dien(ą|as|ai|oms), par(a|ą|os|as|ų)',
        hours: 'valand(ą|as|ai|oms)',
        minutes: 'minut(ę|es|ei|ėms)',
        seconds: 'sekund(ę|es|ei|ėms)',
        '10 years': 'dešimtme(tis|tį|čiai|čius)',
      },
      alone: {
        years: 'met(ai|us)',
        months: 'mėnuo, mėnesį',
        weeks: 'savaitė',
        days: 'diena, para',
        hours: 'valanda',
        minutes: 'minutė',
        seconds: 'sekundė',
        '30 minutes': 'pusvaland(is|į|žio)',
        '6 months': 'pusme(tis|tį|čio)',
      },
      number: {
        1: 'vieneri, vienerius',
        2: 'dveji, dvejus',
        3: 'treji, trejus',
        4: 'ketveri, ketverius',
        5: 'penkeri, penkerius',
      },
      fraction: { 0.5: 'pus(ė|ės)', 0.25: 'ketvir(tis|tį)', 1.5: 'pusantr(o|os|ų)' },
      plus: { 0.5: 'su puse' },
    },
    examples: {
      pusvalandis: '30min',
      'pusantros valandos': '90min',
      'dvi su puse dienos': '60h',
      'dveji metai': '2y',
    },
  },
  clockUnits: ['val.'],
  moments: {
    words: {
      future: ['už {0}', '{0} vėliau'],
      beforeOrAfter: ['po', 'prieš'],
      about: ['apie {0}', 'maždaug {0}'],
      now: ['ką tik'],
      dayOfMonth: ['{0} d.'],
      yearMarks: ['m.'],
      morning: ['ryto', 'ryte'],
      noon: ['vidurdien(is|į)'],
      afternoon: ['po pietų', 'dienos'],
      evening: ['vakaro', 'vakare'],
      night: ['nakties'],
      midnight: ['vidurnakt(is|į)'],
    },
    examples: {
      'maždaug prieš 2 valandas': '2 hours ago',
      'ką tik': 'now',
      'rytoj 8 val. vakaro': 'tomorrow at 20:00',
    },
  },
  corrections: [
    {
      section: 'cases',
      evidence:
        'CLDR has the dative ending here. In the instrumental case, its weeks have "savaitėmis", and seconds "sekundėmis".',
      changes: [{ case: 'instrumental', unit: 'minute', cldr: /ėms$/, ours: 'ėmis' }],
    },
  ],
} satisfies Language
