import type { EverydayMoments } from '../moments'

/** Everyday Filipino for moments. Model-written. */
export const fil: EverydayMoments = {
  words: {
    past: [
      '{0} ang nakalipas',
      '{0} ang nakaraan',
      '{0} na ang nakalipas',
      '{0} na ang nakaraan',
      '{0} nakalipas',
      '{0} nakaraan',
    ],
    future: [
      'sa loob ng {0}',
      'pagkalipas ng {0}',
      'pagkatapos ng {0}',
      'makalipas ang {0}',
      '{0} mula ngayon',
    ],
    about: ['mga {0}', 'humigit-kumulang {0}'],
    now: ['ngayon lang', 'ngayon din'],
    days: { '-2': ['kamakalawa'], 2: ['sa makalawa'] },
    nearby: { '-1': ['noong nakaraang {0}'], 1: ['sa susunod na {0}'] },
    at: ['nang', 'ng', 'alas'],
    morning: ['umaga'],
    afternoon: ['hapon'],
    evening: ['gabi'],
  },
  examples: [
    ['mga 2 oras ang nakaraan', '2 hours ago'],
    ['3 araw mula ngayon', 'in 3 days'],
  ],
}
