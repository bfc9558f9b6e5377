import * as rules from '../generated/rules/lists'

export { lacksConjunction, lacksConjunctionInTense } from '../generated/rules/lists'

/** What stands between long units in place of CLDR's list. */
export const ownSeparator = (tag: string, kind: string): string | undefined => rules.separatorsOf(tag)?.[kind]

/** A conjunction that is a prefix, as in Hebrew, takes a hyphen before other scripts. CLDR leaves that to code. */
export function separatorBefore(separator: string): (item: string) => string {
  const withHyphen = separator.replace(rules.PREFIX_CONJUNCTION, '$&-')
  return (item) => (withHyphen === separator || rules.TAKES_PREFIX.test(item) ? separator : withHyphen)
}

/** The separator before a user's own label, which may start with a sound that no unit starts with. */
export function separatorBeforeLabel(language: string, separator: string, item: string): string {
  const change = rules.CONJUNCTIONS_BEFORE_LABELS[language]
  return change?.[0].test(item) ? separator.replace(change[1], change[2]) : separator
}
