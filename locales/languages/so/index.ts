import type { Language } from '../language'

export default {
  reusesEnglishLetters: true,
  durations: {
    words: {
      units: {
        years: 'sano, sanad',
        weeks: 'usbuuc, asbuuc',
        days: 'maalmo, cisho',
        hours: 'saac',
        minutes: 'daqiiqadood',
      },
      number: {
        1: 'hal',
        2: 'laba',
        3: 'saddex',
        4: 'afar',
        5: 'shan',
        6: 'lix',
        7: 'toddoba',
        8: 'siddeed',
        9: 'sagaal',
        10: 'toban',
        20: 'labaatan',
        30: 'soddon',
        40: 'afartan',
        50: 'konton',
        60: 'lixdan',
        70: 'toddobaatan',
        80: 'siddeetan',
        90: 'sagaashan',
        100: 'boqol',
      },
      afterDigit: {
        10: 'iyo toban',
        20: 'iyo labaatan',
        30: 'iyo soddon',
        40: 'iyo afartan',
        50: 'iyo konton',
      },
      link: 'iyo',
      fraction: { 0.5: 'nus' },
      plus: { 0.5: 'iyo bar, iyo badh' },
    },
    examples: {
      'nus saac': '30min',
      'laba maalmood': '2d',
      'shan iyo toban daqiiqo': '15min',
    },
  },
  corrections: [
    {
      section: 'units',
      evidence: 'CLDR leaves out the number.',
      changes: [{ width: 'short', unit: 'year', cldr: /^snd$/, ours: '{0} snd' }],
    },
    {
      section: 'relative',
      evidence:
        'CLDR’s future phrase has no word for "in". We add "kadib" (after), the opposite of "kahor" (before) in its past phrase. The Carbon library spells it "kedib".',
      changes: [
        { tense: 'future', width: 'long', unit: 'minute', cldr: 'daqiidadood', ours: 'daqiiqadood' },
        { tense: 'future', cldr: /^\{0\} \S+$/, ours: '$& kadib' },
      ],
    },
  ],
} satisfies Language
