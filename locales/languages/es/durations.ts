import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      weeks: 'sem(|s)',
      days: 'jornada(|s)',
      hours: 'hs, horita(|s)',
      minutes: 'minutito(|s)',
      seconds: 'seg(|s), segundito(|s)',
      '15 days': 'quincena(|s)',
      '2 months': 'bimestre(|s)',
      '3 months': 'trimestre(|s)',
      '4 months': 'cuatrimestre(|s)',
      '6 months': 'semestre(|s)',
      '5 years': 'lustro(|s)',
      '10 years': 'década(|s), decenio(|s)',
      '100 years': 'siglo(|s)',
      '1000 years': 'milenio(|s)',
    },
    fraction: { 0.5: 'medi(a|o)', 0.25: 'cuarto(|s)', [1 / 3]: 'tercio(|s)' },
    plus: { 0.5: 'y medi(a|o)', 0.25: 'y cuarto, y un cuarto', 0.75: 'y tres cuartos' },
    of: 'de, de un(|a)',
    refused: 'mediodía, mediodia',
  },
  examples: {
    'dos horas y media': '150min',
    'hora y media': '90min',
    'un cuarto de hora': '15min',
    'tres cuartos de hora': '45min',
    'una hora y cuarto': '75min',
    'veintiún días': '21d',
    'treinta y cinco minutos': '35min',
    'dos horas y veinte': '140min',
    'una quincena': '15d',
    'medio siglo': '50y',
  },
  notDurations: ['unos días', 'dos o tres horas', 'cinco a diez minutos', 'mediodía'],
} satisfies DurationsFile
