import { TAGS } from '@timewords/locales/generated/tags'
import type { LocalesMethods } from '@timewords/words/locale/table-loader'
import { localesPlugin } from './plugin'

export type { LocalesMethods }

declare module 'timewords' {
  interface DefaultMethods extends LocalesMethods {}
}

/**
 * Every tag that you can import as `timewords/locales/<tag>`. For other regional tags, `loadLocale` falls back to
 * the table of the language.
 *
 * @example
 * availableLocales.includes('pt-PT') // true
 */
export const availableLocales: readonly string[] = /* @__PURE__ */ TAGS.split(' ')

/**
 * The plugin that loads any locale table on demand. A bundler creates one small file for each table. If your app
 * has only a few languages, use `lazyLocales` instead.
 *
 * @example
 * await createCore().extend(locales).loadLocale('zh-TW')
 */
export const locales = /* @__PURE__ */ localesPlugin()

export default locales
