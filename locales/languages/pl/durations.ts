import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: 'rokiem, lat(om|ami|ach)',
      months: 'miesiąc(u|em|om|ami|ach), mies',
      weeks: 'tygodni(u|em|om|ami|ach), tyg',
      days: 'dni(e|u|em|om|ami|ach), dob(a|ę|y|ie), dób',
      hours: 'godzin(ę|ie|om|ami|ach|ka|kę|ki), godz',
      minutes: 'minut(ę|om|ami|ach|ka|kę|ki), minucie',
      seconds: 'sekund(ę|zie|om|ami|ach), sek',
      '15 minutes': 'kwadrans(|e|a|ów|ie|em)',
      '3 months': 'kwarta(ł|ły|łu|łów|le)',
      '6 months': 'półrocz(e|a)',
      '10 years': 'dekad(|a|ę|y)',
      '100 years': 'wiek(|i|u|ów), stuleci(e|a)',
    },
    alone: {
      years: 'rok',
      months: 'miesiąc',
      weeks: 'tydzień',
      days: 'dzień, dob(a|ę)',
      hours: 'godzin(a|ę|ka|kę)',
      minutes: 'minut(a|ę|ka|kę)',
      seconds: 'sekund(a|ę)',
      '15 minutes': 'kwadrans',
      '3 months': 'kwartał',
      '6 months': 'półrocze',
    },
    number: { 2: 'dwu' },
    fraction: { 0.5: 'pół', 0.25: 'ćwierć', 1.5: 'półtor(a|ej)' },
    plus: { 0.5: 'i pół' },
  },
  examples: {
    'pół godziny': '30min',
    'półtorej godziny': '90min',
    'dwa i pół roku': '30mo',
    'trzy kwadranse': '45min',
    godzinę: '1h',
    'dwudziestu pięciu minut': '25min',
  },
  notDurations: ['kilka dni', 'parę minut', 'dwa trzy dni'],
} satisfies DurationsFile
