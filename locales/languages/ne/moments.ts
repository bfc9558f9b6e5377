import type { EverydayMoments } from '../moments'

/** Everyday Nepali for moments. Model-written. */
export const ne: EverydayMoments = {
  words: {
    past: ['{0} अगाडि', '{0} अघि'],
    future: ['{0} पछि'],
    about: ['लगभग {0}', 'करिब {0}'],
    now: ['भर्खरै'],
  },
  examples: [
    ['करिब 2 घण्टा अघि', '2 hours ago'],
    ['3 दिन पछि', 'in 3 days'],
  ],
}
