import type { EverydayMoments } from '../moments'

/** Everyday French for moments. Model-written. */
export const fr: EverydayMoments = {
  words: {
    past: ['voilà {0}', 'y a {0}', 'ça fait {0}', '{0} plus tôt', '{0} auparavant', '{0} avant'],
    future: ['d’ici {0}', '{0} plus tard', '{0} après', 'après {0}'],
    about: ['environ {0}', '{0} environ', 'à peu près {0}', 'exactement {0}'],
    on: ['le {0}', 'la {0}'],
    now: ['à l’instant', 'tout de suite', 'en ce moment', 'juste maintenant'],
    days: { 0: ['ce matin', 'cet après-midi', 'ce soir'] },
    years: { '-1': ['l’an passé', 'l’année passée'] },
    nearby: { '-1': ['{0} passé', '{0} passée', '{0} dernier'], 1: ['{0} prochain'] },
    at: ['à', 'vers'],
    oclock: ['heures', 'heure'],
    morning: ['matin', 'du matin', 'ce matin'],
    noon: ['midi'],
    afternoon: ['après-midi', 'de l’après-midi', 'cet après-midi'],
    evening: ['soir', 'du soir', 'ce soir'],
  },
  examples: [
    ['il y a environ 2 heures', '2 hours ago'],
    ['à l’instant', 'now'],
    ['d’ici 3 jours', 'in 3 days'],
    ['demain à 15h30', 'tomorrow at 15:30'],
    ['hier à midi', 'yesterday at 12:00'],
    ['ça fait 2 jours', '2 days ago'],
  ],
}
