import type { Language } from '../language'

export default {
  ordinals: { day: '#.' },
  hasDottedClocks: true,
  durations: {
    builtInWords: { units: { hours: 'klukkutími, klukkutíma, klukkutímar' } },
    words: {
      units: {
        years: 'ár(i|s|a|um)',
        months: 'mánuð(|i|um), mánað(ar|a)',
        weeks: 'vik(u|um|na)',
        days: 'dag(|i|s|a), degi, dögum, sólarhring(|ur|ar|a|i|um)',
        hours: 'klukkutím(i|a|ar|um), tím(i|a|ar|um), klukkustund(ar|a|um)',
        minutes: 'mínút(u|um|na)',
        seconds: 'sekúnd(u|um|na)',
        '15 minutes': 'korter(|i|um)',
        '10 years': 'áratug(|ur|ir|i|um)',
        '100 years': 'öld(|um), aldir',
      },
      alone: {
        '15 minutes': 'korter(|i)',
        hours: 'klukkutím(i|a), klukkustund',
        weeks: 'vik(a|u)',
        years: 'ár',
        months: 'mánuð(|ur)',
        days: 'dag(|ur)',
        minutes: 'mínút(a|u)',
      },
      number: {
        1: 'eina, einum, einni, einu',
        2: 'tvo, tveimur, tveim, tveggja',
        3: 'þrjá, þremur, þrem, þriggja',
        4: 'fjóra, fjórum, fjögurra',
        7: 'sjö',
        100: 'hundrað',
        1000: 'þúsund',
      },
      multiplier: { 100: 'hundruð' },
      fraction: { 0.5: 'hálf(|ur|an|a|t|um|ri|u)' },
      plus: { 0.5: 'og hálf(|ur|an|a|t|um|ri|u)' },
    },
    examples: {
      hálftími: '30min',
      'einn og hálfur tími': '90min',
      'sjö dagar': '7d',
      'þrjú korter': '45min',
    },
  },
  moments: {
    words: {
      past: ['fyrir {0} síðan', '{0} síðan'],
      future: ['{0} síðar', '{0} seinna'],
      about: ['u.þ.b. {0}', 'um það bil {0}'],
      now: ['rétt í þessu'],
    },
    examples: { 'fyrir 5 mínútum síðan': '5 minutes ago', 'rétt í þessu': 'now' },
  },
} satisfies Language
