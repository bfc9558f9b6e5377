import type { Language } from '../language'

export default {
  durations: {
    words: {
      units: { '10 years': 'dekada', '100 years': 'siglo' },
      number: {
        1: 'isang',
        2: 'dalawang',
        3: 'tatlong',
        4: 'apat',
        5: 'limang',
        6: 'anim',
        7: 'pitong',
        8: 'walong',
        9: 'siyam',
        10: 'sampung, labin, labim',
        20: "dalawampu, dalawampung, dalawampu't",
        30: "tatlumpu, tatlumpung, tatlumpu't",
        40: "apatnapu, apatnapung, apatnapu't",
        50: "limampu, limampung, limampu't",
        60: "animnapu, animnapung, animnapu't",
        70: "pitumpu, pitumpung, pitumpu't",
        80: "walumpu, walumpung, walumpu't",
        90: "siyamnapu, siyamnapung, siyamnapu't",
        100: 'sandaan, sandaang',
      },
      multiplier: { 100: 'ng daang, na raan, na raang' },
      fraction: { 0.5: 'kalahating' },
      plus: { 0.5: "at kalahati(|ng), 't kalahati(|ng)" },
      counter: 'na',
    },
    examples: {
      'kalahating oras': '30min',
      'isang oras at kalahati': '90min',
      "isa't kalahating oras": '90min',
      "dalawampu't limang minuto": '25min',
      'labinlimang araw': '15d',
      'apat na buwan': '4mo',
    },
    notDurations: ['ilang araw'],
  },
  moments: {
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
      minutes: { 30: ['{0} y medya'] },
      morning: ['umaga'],
      noon: ['tanghali'],
      afternoon: ['hapon'],
      evening: ['gabi'],
      midnight: ['hatinggabi'],
    },
    examples: {
      'mga 2 oras ang nakaraan': '2 hours ago',
      '3 araw mula ngayon': 'in 3 days',
      'bukas ng tanghali': 'tomorrow at noon',
    },
  },
  corrections: [
    {
      section: 'relative',
      evidence: 'The brackets are a translator’s note. The long and narrow phrases have none.',
      changes: [{ cldr: '(na) ', ours: '' }],
    },
    {
      section: 'weekdayPhrases',
      evidence:
        'In lower case, "linggo" is a week and not Sunday. "Sa Linggo" lacks the "ngayong" of the other days.',
      changes: [
        { weekday: 'sun', week: 'last', cldr: 'linggo', ours: 'Linggo' },
        { weekday: 'sun', week: 'this', cldr: /^sa /, ours: 'ngayong ' },
      ],
    },
  ],
} satisfies Language
