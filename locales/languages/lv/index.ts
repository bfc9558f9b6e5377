import type { Language } from '../language'

export default {
  ordinals: { day: '#.' },
  hasDottedClocks: true,
  // CLDR has no word for "at". date-fns has "plkst.", and Moment has the same word in full.
  dayAtTime: '{1} plkst. {0}',
  durations: {
    words: {
      units: {
        years: 'gad(a|us|iem)',
        months: 'mēne(si|ša|šus|šiem)',
        weeks: 'nedēļām',
        days: 'dienām, diennakt(s|i|is)',
        hours: 'stundām',
        minutes: 'minūt(i|ēm)',
        seconds: 'sekund(i|ēm)',
        '100 years': 'gadsimt(s|i|u)',
      },
      alone: {
        years: 'gads',
        months: 'mēnesis',
        weeks: 'nedēļa',
        days: 'diena',
        hours: 'stund(a|u)',
        minutes: 'minūt(e|i)',
        seconds: 'sekunde',
      },
      number: { 1: 'vien(u|as)', 2: 'div(us|iem|ām)', 3: 'trim', 4: 'četr(us|iem|ām)', 5: 'piec(us|iem|ām)' },
      fraction: { 0.5: 'pus', 1.5: 'pusotr(|a|u|as|s)' },
      plus: { 0.5: 'ar pusi' },
      refused: 'pusdiena',
    },
    examples: {
      pusstunda: '30min',
      'pusotra stunda': '90min',
      'divas ar pusi dienas': '60h',
    },
    notDurations: ['pusdienas'],
  },
  moments: {
    words: {
      past: ['{0} atpakaļ'],
      future: ['{0} vēlāk'],
      beforeOrAfter: ['pēc', 'pirms'],
      about: ['apmēram {0}', 'aptuveni {0}'],
      now: ['tikko', 'tūlīt', 'šobrīd'],
      at: ['plkst.', 'pulksten'],
      morning: ['no rīta'],
      afternoon: ['pēcpusdienā'],
      evening: ['vakarā'],
      night: ['naktī'],
      midnight: ['pusnakt(s|ī)'],
    },
    examples: {
      'pirms apmēram 2 stundām': '2 hours ago',
      tikko: 'now',
      'rīt plkst. 8 vakarā': 'tomorrow at 20:00',
    },
  },
} satisfies Language
