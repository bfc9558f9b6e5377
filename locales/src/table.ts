import type { LocaleTable } from '@timewords/core'

/**
 * The words of one locale, generated from Unicode CLDR.
 *
 * @example
 * import ka from 'timewords/locales/ka'
 * core.addLocale(ka)
 */
declare const table: LocaleTable

export default table
