import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'
import { af } from '../languages/af/moments'
import { am } from '../languages/am/moments'
import { ar } from '../languages/ar/moments'
import { az } from '../languages/az/moments'
import { be } from '../languages/be/moments'
import { bg } from '../languages/bg/moments'
import { bn } from '../languages/bn/moments'
import { bs } from '../languages/bs/moments'
import { ca } from '../languages/ca/moments'
import { cs } from '../languages/cs/moments'
import { cy } from '../languages/cy/moments'
import { da } from '../languages/da/moments'
import { de } from '../languages/de/moments'
import { el } from '../languages/el/moments'
import { es } from '../languages/es/moments'
import { et } from '../languages/et/moments'
import { eu } from '../languages/eu/moments'
import { fa } from '../languages/fa/moments'
import { fi } from '../languages/fi/moments'
import { fil } from '../languages/fil/moments'
import { fr } from '../languages/fr/moments'
import { gl } from '../languages/gl/moments'
import { gu } from '../languages/gu/moments'
import { ha } from '../languages/ha/moments'
import { he } from '../languages/he/moments'
import { hi } from '../languages/hi/moments'
import { hr } from '../languages/hr/moments'
import { hu } from '../languages/hu/moments'
import { hy } from '../languages/hy/moments'
import { id } from '../languages/id/moments'
import { is } from '../languages/is/moments'
import { it } from '../languages/it/moments'
import { ja } from '../languages/ja/moments'
import { ka } from '../languages/ka/moments'
import { kk } from '../languages/kk/moments'
import { km } from '../languages/km/moments'
import { kn } from '../languages/kn/moments'
import { ko } from '../languages/ko/moments'
import { ky } from '../languages/ky/moments'
import { lo } from '../languages/lo/moments'
import { lt } from '../languages/lt/moments'
import { lv } from '../languages/lv/moments'
import { mk } from '../languages/mk/moments'
import { ml } from '../languages/ml/moments'
import { mn } from '../languages/mn/moments'
import type { EverydayMoments } from '../languages/moments'
import { mr } from '../languages/mr/moments'
import { ms } from '../languages/ms/moments'
import { my } from '../languages/my/moments'
import { ne } from '../languages/ne/moments'
import { nl } from '../languages/nl/moments'
import { nn } from '../languages/nn/moments'
import { no } from '../languages/no/moments'
import { pa } from '../languages/pa/moments'
import { pl } from '../languages/pl/moments'
import { pt } from '../languages/pt/moments'
import { ro } from '../languages/ro/moments'
import { ru } from '../languages/ru/moments'
import { sk } from '../languages/sk/moments'
import { sl } from '../languages/sl/moments'
import { sq } from '../languages/sq/moments'
import { sr } from '../languages/sr/moments'
import { sv } from '../languages/sv/moments'
import { sw } from '../languages/sw/moments'
import { ta } from '../languages/ta/moments'
import { te } from '../languages/te/moments'
import { th } from '../languages/th/moments'
import { tr } from '../languages/tr/moments'
import { uk } from '../languages/uk/moments'
import { ur } from '../languages/ur/moments'
import { uz } from '../languages/uz/moments'
import { vi } from '../languages/vi/moments'
import { yue } from '../languages/yue/moments'
import { zh } from '../languages/zh/moments'
import { localeData, subtags } from './cldr'

export const EVERYDAY_MOMENTS: Record<string, EverydayMoments | undefined> = {
  af,
  am,
  ar,
  az,
  be,
  bg,
  bn,
  bs,
  ca,
  cs,
  cy,
  da,
  de,
  el,
  es,
  et,
  eu,
  fa,
  fi,
  fil,
  fr,
  gl,
  gu,
  ha,
  he,
  hi,
  hr,
  hu,
  hy,
  id,
  is,
  it,
  ja,
  ka,
  kk,
  km,
  kn,
  ko,
  ky,
  lo,
  lt,
  lv,
  mk,
  ml,
  mn,
  mr,
  ms,
  my,
  ne,
  nl,
  nn,
  no,
  pa,
  pl,
  pt,
  ro,
  ru,
  sk,
  sl,
  sq,
  sr,
  sv,
  sw,
  ta,
  te,
  th,
  tr,
  uk,
  ur,
  uz,
  vi,
  yue,
  zh,
  nb: no,
}

/** CLDR's "last week" to "next year" in every width, with a language's own words for them. */
function periodWords(tag: string, unit: string, everyday: RelativeReadingTable['weeks']) {
  const { fields } = localeData('dates', 'dateFields', tag).dates
  const words = { ...everyday }
  for (const offset of [-1, 0, 1]) {
    const inWidths = ['', '-short', '-narrow'].map((width) => fields[unit + width][`relative-type-${offset}`])
    words[offset] = [...new Set([...inWidths, ...(words[offset] ?? [])])]
  }
  return words
}

export function relativeReadingOf(tag: string): RelativeReadingTable {
  const { language, likelyScript } = subtags(tag)
  const moments = EVERYDAY_MOMENTS[language]
  const isInScript = likelyScript === subtags(language).likelyScript || moments?.hasBothScripts
  const words = (isInScript && moments?.words) || {}
  return {
    ...words,
    weeks: periodWords(tag, 'week', words.weeks),
    months: periodWords(tag, 'month', words.months),
    years: periodWords(tag, 'year', words.years),
  }
}
