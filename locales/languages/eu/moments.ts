import type { EverydayMoments } from '../moments'

/** Everyday Basque for moments. Model-written. */
export const eu: EverydayMoments = {
  words: {
    past: ['orain dela {0}'],
    future: ['{0} geroago'],
    about: ['{0} gutxi gorabehera', '{0} inguru'],
    now: ['oraintxe', 'oraintxe bertan'],
  },
  examples: [
    ['orain dela 2 ordu', '2 hours ago'],
    ['oraintxe', 'now'],
  ],
}
