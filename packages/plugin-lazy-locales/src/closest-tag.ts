import { LANGUAGE_ALIASES } from '@timewords/locales/generated/language-aliases'
import { IMPLIED_SCRIPTS } from '@timewords/locales/generated/scripts'
import type { Tag } from '@timewords/words/locale/tag'

const languageOf = ({ language }: Tag) => LANGUAGE_ALIASES[language] ?? language

/** A tag without a script has the usual one: `zh` serves `zh-Hans`, but not `zh-Hant`, which some regions imply. */
const mayBeUsualScript = ({ script, parent }: Tag) => !script || !IMPLIED_SCRIPTS.includes(parent)

/** The listed tag of the same language and script: that of the same region, else one with no region, else any. */
export function closestTag(wanted: Tag, listed: readonly Tag[]): Tag | undefined {
  const sameLanguage = listed.filter((tag) => languageOf(tag) === languageOf(wanted))
  const sameScript = sameLanguage.filter((tag) => tag.script === wanted.script)
  const candidates = sameScript[0]
    ? sameScript
    : sameLanguage.filter((tag) => mayBeUsualScript(tag) && mayBeUsualScript(wanted))
  const inRegion = (region?: string) => candidates.find((tag) => tag.region === region)
  return inRegion(wanted.region) ?? inRegion() ?? candidates[0]
}
