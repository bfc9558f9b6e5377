/**
 * Where the conjunction joins things, and is wrong between the units of one duration, CLDR's list for units
 * takes its place. Korean "및" and Chinese "和" join nouns; Thai's and Khmer's lack a space; Welsh's is "a(c)".
 */
export const lacksConjunction = (tag: string): boolean => /^(ko|km|th|cy|yue|zh-(Hant|HK|MO|TW))\b/.test(tag)

/** Inside "… ago", Japanese and simplified Chinese do without their conjunction too: "2時間30分前". */
export const lacksConjunctionInTense = (language: string): boolean => language === 'ja' || language === 'zh'

/** Long Japanese units stand with no space around them, so CLDR's "、" and " " give way to these. */
export const ownSeparator = (tag: string, kind: string): string | undefined =>
  /^ja\b/.test(tag) ? { long: 'と', units: '' }[kind] : undefined

/** Hebrew "ו" takes a hyphen before other scripts, which CLDR leaves to code. */
export const separatorBefore = (separator: string, item: string): string =>
  /^[א-ת]/.test(item) ? separator : separator.replace(/ו$/, 'ו-')

/** Spanish "y" is "e" before an i sound, with which only a user's own label can start. */
export const separatorBeforeLabel = (language: string, separator: string, item: string): string =>
  language === 'es' && /^(i|hi(?![ae]))/i.test(item) ? separator.replace(/ y $/, ' e ') : separator
