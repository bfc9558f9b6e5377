import { engineChanged } from '@timewords/core/engine'
import { LIST_DATA } from '@timewords/locales/generated/list-data'
import type { Tag } from '@timewords/words/locale/tag'
import { engineLacks, importFailed } from './failures'

export type DurationFormatClass = new (locale: string, options: object) => { format(fields: object): string }

/** Intl.ListFormat is installed globally, since that is where DurationFormat looks for it. */
async function ensureListFormat(tags: Tag[]): Promise<void> {
  if (!Intl.ListFormat) await import('@formatjs/intl-listformat/polyfill-force.js')
  if (!('__addLocaleData' in Intl.ListFormat)) return
  // English first: the polyfill takes the first locale for its default, and English is where formatters fall back to.
  await LIST_DATA.en?.()
  const names = tags.flatMap(({ base, parent, language }) => [base, parent, language])
  await Promise.all(names.map((name) => LIST_DATA[name]?.()))
  engineChanged()
}

/** The engine's Intl.DurationFormat, or else FormatJS's. */
export async function loadDurationFormat(tags: Tag[]): Promise<DurationFormatClass> {
  if (typeof Intl !== 'object' || !Intl.NumberFormat?.prototype.formatToParts) {
    throw engineLacks('Intl.NumberFormat with formatToParts', '@formatjs/intl-numberformat')
  }
  await ensureListFormat(tags).catch(importFailed)
  const native = (Intl as { DurationFormat?: DurationFormatClass }).DurationFormat
  if (native) return native
  const { DurationFormat } = await import('@formatjs/intl-durationformat').catch(importFailed)
  return DurationFormat as DurationFormatClass
}
