import type { EverydayMoments } from '../moments'

/** Everyday Polish for moments. Model-written. */
export const pl: EverydayMoments = {
  words: {
    past: ['przed {0}', '{0} wcześniej'],
    future: ['{0} później', 'po {0}', '{0} od teraz'],
    about: ['około {0}', 'ok. {0}', 'mniej więcej {0}'],
    on: ['w {0}', 'we {0}'],
    now: ['przed chwilą', 'właśnie teraz', 'w tej chwili'],
    weeks: { '-1': ['w ubiegłym tygodniu'], 1: ['w następnym tygodniu'] },
    months: { '-1': ['w ubiegłym miesiącu'], 1: ['w następnym miesiącu'] },
    years: { '-1': ['w ubiegłym roku'], 1: ['w następnym roku'] },
    nearby: {
      '-1': ['zeszły {0}', 'zeszłą {0}', 'ubiegły {0}', 'ubiegłą {0}'],
      1: ['przyszły {0}', 'następny {0}', 'następną {0}'],
    },
    at: ['o', 'godzinie', 'godz.'],
    morning: ['rano'],
    noon: ['w południe'],
    afternoon: ['po południu'],
    evening: ['wieczorem'],
  },
  examples: [
    ['około 2 godziny temu', '2 hours ago'],
    ['w ubiegłym roku', 'last year'],
    ['jutro o 15:30', 'tomorrow at 15:30'],
  ],
}
