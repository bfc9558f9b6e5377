import type { Language } from '../language'

export default {
  ordinals: { day: '#.' },
  durations: {
    words: {
      units: {
        years: 'aasta(ga|ks)',
        months: 'kuu(ga|ks)',
        weeks: 'nädala(|ga|ks)',
        days: 'päev(|a|aga|aks)',
        hours: 'tunni(|ga|ks)',
        minutes: 'minuti(|ga|ks)',
        seconds: 'sekundi(|ga|ks)',
        '3 months': 'kvartal(|i|it)',
        '100 years': 'sajand(|i|it)',
      },
      alone: {
        years: 'aasta',
        months: 'kuu',
        weeks: 'nädal(|a)',
        days: 'päev(|a)',
        hours: 'tund, tunni',
        minutes: 'minut(|i)',
        seconds: 'sekund(|i)',
      },
      number: {
        1: 'ühe',
        2: 'kahe',
        3: 'kolme',
        4: 'nelja',
        5: 'viie',
        6: 'kuue',
        7: 'seitsme',
        10: 'kümne',
        20: 'kahekümne',
        30: 'kolmekümne',
        40: 'neljakümne',
        50: 'viiekümne',
        100: 'sada, saja',
        1000: 'tuhat',
      },
      afterDigit: { 10: 'teistkümne' },
      fraction: { 0.5: 'pool(|e)', 0.25: 'veerand(|i)', 0.75: 'kolmveerand', 1.5: 'poolteist, pooleteise' },
      plus: { 0.5: 'ja pool(|e)' },
      refused: 'neljapäev',
    },
    examples: {
      'pool tundi': '30min',
      'poolteist aastat': '18mo',
      'kolmveerand tundi': '45min',
      'kakskümmend viis päeva': '25d',
    },
  },
  moments: {
    words: {
      past: ['{0} tagasi', '{0} aega tagasi', '{0} varem'],
      future: ['{0} hiljem'],
      about: ['umbes {0}', 'ligikaudu {0}'],
      now: ['praegu', 'äsja', 'just nüüd'],
    },
    examples: { 'umbes 2 tundi tagasi': '2 hours ago', praegu: 'now' },
  },
} satisfies Language
