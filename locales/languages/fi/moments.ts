import type { EverydayMoments } from '../moments'

/** Everyday Finnish for moments. Model-written. */
export const fi: EverydayMoments = {
  words: {
    past: ['{0} aiemmin', '{0} aikaisemmin'],
    future: ['{0} kuluttua', '{0} myöhemmin', '{0} päästä'],
    about: ['noin {0}', 'suunnilleen {0}'],
    now: ['juuri nyt', 'äsken', 'juuri äsken', 'heti'],
    days: { '-2': ['toissapäivänä'] },
    at: ['kello', 'klo'],
    morning: ['aamulla'],
    afternoon: ['iltapäivällä'],
    evening: ['illalla'],
  },
  examples: [
    ['noin 2 tunnin kuluttua', 'in 2 hours'],
    ['juuri nyt', 'now'],
  ],
}
