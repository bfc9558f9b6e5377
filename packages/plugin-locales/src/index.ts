import { TAGS } from '@timewords/locales/generated/tags'
import type { LocalesMethods } from '@timewords/words/locale/table-loader'
import { localesPlugin } from './plugin'

export type { LocalesMethods }

declare module 'timewords' {
  interface DefaultMethods extends LocalesMethods {}
}

/**
 * Every tag that has a `timewords/locales/<tag>`. `loadLocale` also finds the parents of others.
 *
 * @example
 * availableLocales.includes('pt-PT') // true
 */
export const availableLocales: readonly string[] = /* @__PURE__ */ TAGS.split(' ')

/**
 * The plugin that loads locale tables on demand, each as a chunk of its own.
 *
 * @example
 * await createCore().extend(locales).loadLocale('zh-TW')
 */
export const locales = /* @__PURE__ */ localesPlugin()

export default locales
