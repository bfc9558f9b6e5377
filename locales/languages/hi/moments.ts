import type { EverydayMoments } from '../moments'

/** Everyday Hindi for moments. Model-written. */
export const hi: EverydayMoments = {
  words: {
    past: ['{0} पूर्व'],
    future: ['{0} बाद', '{0} के बाद', '{0} मे'],
    about: ['लगभग {0}', 'करीब {0}'],
    on: ['{0} को'],
    now: ['अभी', 'अभी अभी'],
    weeks: { '-1': ['पिछले हफ़्ते', 'पिछले हफ्ते'], 0: ['इस हफ़्ते', 'इस हफ्ते'], 1: ['अगले हफ़्ते', 'अगले हफ्ते'] },
    months: { '-1': ['पिछले महीने'], 0: ['इस महीने'], 1: ['अगले महीने'] },
    nearby: { '-1': ['पिछले {0}'], 0: ['इस {0}'], 1: ['अगले {0}'] },
    oclock: ['बजे'],
    morning: ['सुबह', 'पूर्वाह्न'],
    afternoon: ['दोपहर', 'शाम', 'अपराह्न'],
    evening: ['शाम', 'रात', 'अपराह्न'],
  },
  examples: [
    ['लगभग 2 घंटे बाद', 'in 2 hours'],
    ['पिछले महीने', 'last month'],
    ['आज शाम 6 बजे', 'today at 18:00'],
  ],
}
