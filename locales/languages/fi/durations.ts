import type { DurationsFile } from '../durations-file'

export default {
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
} satisfies DurationsFile
