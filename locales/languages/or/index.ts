import type { Language } from '../language'

export default {
  inflectsOnlyLastUnit: 'future',
  durations: {
    words: {
      number: {
        1: 'ଏକ, ଗୋଟିଏ',
        2: 'ଦୁଇ',
        3: 'ତିନି',
        4: 'ଚାରି',
        5: 'ପାଞ୍ଚ',
        6: 'ଛଅ',
        7: 'ସାତ',
        8: 'ଆଠ',
        9: 'ନଅ',
        10: 'ଦଶ',
        12: 'ବାର',
        15: 'ପନ୍ଦର',
        20: 'କୋଡ଼ିଏ',
        30: 'ତିରିଶ',
        40: 'ଚାଳିଶ',
        50: 'ପଚାଶ',
      },
      addsFrom: 100,
      fraction: { 0.5: 'ଅଧ, ଅଧା', 1.5: 'ଦେଢ଼', 2.5: 'ଅଢ଼େଇ' },
      plusNext: { 0.5: 'ସାଢ଼େ' },
    },
    examples: {
      'ଅଧ ଘଣ୍ଟା': '30min',
      'ତିନି ଦିନ': '3d',
    },
  },
} satisfies Language
