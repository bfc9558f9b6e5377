import type { EverydayMoments } from '../moments'

/** Everyday Malayalam for moments. Model-written. */
export const ml: EverydayMoments = {
  words: {
    past: ['{0} മുൻപ്', '{0} മുമ്പ്', '{0} മുന്നേ'],
    future: ['{0} കഴിഞ്ഞ്', '{0} ശേഷം'],
    about: ['ഏകദേശം {0}'],
    days: { '-2': ['മിനിഞ്ഞാന്ന്'] },
  },
  examples: [
    ['2 മണിക്കൂർ മുൻപ്', '2 hours ago'],
    ['3 ദിവസം കഴിഞ്ഞ്', 'in 3 days'],
  ],
}
