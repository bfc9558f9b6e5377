import type { Language } from '../language'

export default {
  ordinals: { day: '#.' },
  hasDottedClocks: true,
  durations: {
    builtInWords: { fraction: { 0.5: 'puoli' } },
    words: {
      units: {
        years: 'vuo(den|deksi|dessa|teen|della)',
        months: 'kuukau(den|deksi|dessa|teen|della), kk',
        weeks: 'viik(on|oksi|ossa|koon|olla), vko',
        days: 'päivä(n|ksi|ssä|än|llä), vuorokau(si|tta|den|deksi|dessa), vrk',
        hours: 'tun(nin|niksi|nissa|tiin|nilla)',
        minutes: 'minuut(in|iksi|issa|tiin|illa)',
        seconds: 'sekun(nin|niksi|nissa|tiin), sek',
        '15 minutes': 'vart(ti|tia|in), varttitun(ti|tia|nin)',
        '3 months': 'vuosineljän(nes|nestä), kvartaali(|a)',
        '10 years': 'vuosikymmen(|tä|en)',
        '100 years': 'vuosisa(ta|taa|dan)',
      },
      alone: {
        years: 'vuosi, vuoden',
        months: 'kuukau(si|den)',
        weeks: 'viik(ko|on)',
        days: 'päivä(|n), vuorokau(si|den)',
        hours: 'tun(ti|nin)',
        minutes: 'minuut(ti|in)',
        seconds: 'sekun(ti|nin)',
        '15 minutes': 'vart(ti|in), varttitun(ti|nin)',
      },
      fraction: {
        0.5: 'puol(i|en|ta|essa|eksi)',
        1.5: 'puolitoista, puolentoista, puoltatoista',
        0.25: 'neljännes',
      },
      plus: { 0.5: 'ja puol(i|en|ta)' },
      refused: 'viisi kymmenen, viisi-kymmenen, puolipäivä',
    },
    examples: {
      'puoli tuntia': '30min',
      'puolitoista vuotta': '18mo',
      'kolme varttia': '45min',
      'kaksi ja puoli päivää': '60h',
      'kahdenkymmenenviiden minuutin': '25min',
      tunnin: '1h',
    },
    notDurations: ['pari päivää', 'viisi kymmenen minuuttia', 'puoli kolme'],
  },
  moments: {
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
    examples: { 'noin 2 tunnin kuluttua': 'in 2 hours', 'juuri nyt': 'now' },
  },
  corrections: [
    {
      section: 'cases',
      evidence: 'These are the elative and the illative. Every other unit has one form for both counts.',
      changes: [
        { case: 'illative', unit: 'minute', cldr: 'minuutista', ours: 'minuuttiin' },
        { case: 'partitive', unit: 'year', cldr: 'vuoteen', ours: 'vuotta' },
      ],
    },
  ],
} satisfies Language
