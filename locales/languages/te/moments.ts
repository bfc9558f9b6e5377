import type { EverydayMoments } from '../moments'

/** Everyday Telugu for moments. Model-written. */
export const te: EverydayMoments = {
  words: {
    past: ['{0} క్రితం', '{0} ముందు', '{0} కిందట'],
    future: ['{0} తర్వాత', '{0} తరువాత', '{0}లో'],
    about: ['సుమారు {0}', 'దాదాపు {0}'],
    now: ['ఇప్పుడు', 'ఇప్పుడే'],
    days: { 0: ['నేడు', 'ఇవాళ'] },
    morning: ['ఉదయం', 'పూర్వాహ్నం'],
    afternoon: ['మధ్యాహ్నం', 'అపరాహ్నం'],
    evening: ['సాయంత్రం', 'రాత్రి'],
  },
  examples: [
    ['సుమారు 2 గంటల తర్వాత', 'in 2 hours'],
    ['ఇప్పుడే', 'now'],
  ],
}
