import type { DurationsFile } from '../durations-file'

export default {
  words: {
    units: {
      years: 'afọ',
      months: 'ọnwa',
      weeks: 'izu, izu ụka',
      days: 'ụbọchị',
      hours: 'awa',
      minutes: 'nkeji',
      seconds: 'sekọnd',
    },
    unitsLead: true,
    number: {
      1: 'otu',
      2: 'abụọ',
      3: 'atọ',
      4: 'anọ',
      5: 'ise',
      6: 'isii',
      7: 'asaa',
      8: 'asatọ',
      9: 'itoolu',
      10: 'iri',
      20: 'iri abụọ',
      30: 'iri atọ',
      40: 'iri anọ',
      50: 'iri ise',
      60: 'iri isii',
    },
    link: 'na',
    addsFrom: 10,
    fraction: { 0.5: 'ọkara' },
    plus: { 0.5: 'na ọkara' },
  },
  examples: {
    'otu awa': '1h',
    'ụbọchị atọ': '3d',
    'nkeji iri na ise': '15min',
    'nkeji iri abụọ': '20min',
  },
} satisfies DurationsFile
