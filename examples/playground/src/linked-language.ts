import { LANGUAGES, type Language, usesTable } from './languages'
import { core, load } from './loading'

/** Not every browser can tell the direction of a locale. */
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u

/** Loads the language that a link such as `?locale=ka` names. The result is `undefined` if that fails. */
export async function loadLinkedLanguage(tag: string): Promise<Language | undefined> {
  const listed = LANGUAGES.find((language) => language.tag === tag)
  if (listed) return !usesTable(tag) || (await load(`locales/${tag}`)) ? listed : undefined

  if (!(await load('locales'))) return
  const { availableLocales } = await import('timewords/locales')
  if (!availableLocales.includes(tag)) return
  const results = await Promise.all([`locales/${tag}`, 'humanize', 'relative'].map(load))
  if (results.includes(false)) return

  // The language has no samples of its own, so the library writes them.
  const duration = core.humanize({ hours: 2, minutes: 30 }, { locale: tag })
  return {
    tag,
    name: new Intl.DisplayNames([tag, 'en'], { type: 'language' }).of(tag) ?? tag,
    duration,
    dates: [core.relative({ hours: -5 }, { locale: tag })],
    ...(RIGHT_TO_LEFT.test(duration) && { dir: 'rtl' }),
  }
}
