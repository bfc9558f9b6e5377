import type { EverydayMoments } from '../moments'

/** Everyday German for moments. Model-written. */
export const de: EverydayMoments = {
  words: {
    past: ['{0} her', '{0} zuvor', '{0} früher', '{0} vorher', 'heute vor {0}'],
    future: ['{0} später', 'nach {0}', '{0} danach', '{0} ab jetzt', 'heute in {0}'],
    about: ['etwa {0}', 'ungefähr {0}', 'ca. {0}', 'circa {0}', 'rund {0}', 'genau {0}'],
    on: ['am {0}', 'im {0}', 'in der {0}'],
    now: ['gerade eben', 'gerade', 'soeben', 'eben', 'jetzt gerade', 'gerade jetzt', 'sofort'],
    // "am Morgen" is the morning of any day, and must not be taken for "morgen".
    days: {
      '-3': ['vorvorgestern'],
      0: ['heute Morgen', 'am Morgen'],
      1: ['am Morgen'],
      3: ['überübermorgen'],
    },
    weeks: { '-2': ['vorletzte Woche'], 2: ['übernächste Woche'] },
    nearby: {
      '-1': [
        'letzten {0}',
        'letzter {0}',
        'vorige {0}',
        'vorigen {0}',
        'voriges {0}',
        'vergangene {0}',
        'vergangenen {0}',
        'vergangenes {0}',
      ],
      0: ['dieser {0}', 'diesen {0}'],
      1: ['nächsten {0}', 'nächster {0}', 'kommende {0}', 'kommendes {0}'],
    },
    at: ['um', 'gegen'],
    oclock: ['Uhr'],
    morning: ['früh', 'morgens', 'vormittags', 'Vormittag', 'heute Morgen', 'am Morgen'],
    noon: ['Mittag', 'mittags'],
    afternoon: ['nachmittags', 'Nachmittag'],
    evening: ['abends', 'Abend'],
  },
  examples: [
    ['vor etwa 2 Stunden', '2 hours ago'],
    ['gerade eben', 'now'],
    ['3 Tage später', 'in 3 days'],
    ['vergangene Woche', 'last week'],
    ['morgen Abend um 8 Uhr', 'tomorrow at 20:00'],
    ['heute in einer Woche', 'in 7 days'],
  ],
}
