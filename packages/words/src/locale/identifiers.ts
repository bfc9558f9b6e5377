import { plainTag } from './chain'

/** What BCP 47 calls the names that follow the `@` of a POSIX or ICU identifier. */
const SUBTAGS: Record<string, string> = {
  latin: 'latn',
  ijekavianlatin: 'latn',
  iqtelif: 'latn',
  cyrillic: 'cyrl',
  devanagari: 'deva',
  calendar: 'ca',
  numbers: 'nu',
  hours: 'hc',
  gregorian: 'gregory',
  'ethiopic-amete-alem': 'ethioaa',
}

/**
 * Rewrites a platform's locale identifier as a BCP 47 tag: POSIX's `sr_RS.UTF-8@latin`, iOS's
 * `de_DE@calendar=gregorian`, Android's `zh_TW_#Hant` and `zh-rTW`, or .NET's `zh-CHS`.
 */
export function toTag(identifier: string): string {
  const [name, modifiers = ''] = plainTag(identifier).split('@')
  let tag = name
    .split('.')[0]
    .replace(/^(c|posix)$/, 'en')
    .replace(/^zh-ch([st])\b/, 'zh-han$1')
    .replace(/^(\w+-)r(\w\w)$/, '$1$2')
    // Java repeats the region in `ja_JP_JP_#u-ca-japanese`, and puts the script after the region.
    .replace(/(-\w\w)\1-#|-+#/, '$1-')
    .replace(/^(\w+)(-\w\w|-\d{3})(-[a-z]{4})\b/, '$1$3$2')
  for (const modifier of modifiers.split(/[;.]/)) {
    const [key, value] = modifier.split('=').map((word) => SUBTAGS[word] ?? word)
    if (/^(latn|cyrl|arab|deva|han[st])$/.test(key)) tag = tag.replace(/^(\w+)(-[a-z]{4}\b)?/, `$1-${key}`)
    // Other keywords, such as the currency, do not change how time is written.
    else if (/^(ca|nu|hc|fw|rg)=\w{3,8}(-\w{3,8})*$/.test(`${key}=${value}`))
      tag += `${tag.includes('-u-') ? '' : '-u'}-${key}-${value}`
  }
  return tag
}
