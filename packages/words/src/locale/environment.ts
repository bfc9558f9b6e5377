let engineDefault: string | undefined

/** The locale that Intl falls back to, which lasts as long as the process. */
export function engineLocale(): string {
  engineDefault ??= globalThis.Intl?.NumberFormat && new Intl.NumberFormat().resolvedOptions().locale
  return engineDefault ?? 'en'
}

/** More than any person prefers. Each that is tried can cost a probe of Intl. */
export const MAX_TAGS = 16

const environmentLocales = () =>
  globalThis.navigator?.languages?.length ? navigator.languages : engineLocale()

/** The entries of a `locale` setting, in order of preference. A browser's user can change `'auto'` at any time. */
export function entriesOf(locale: unknown): unknown[] {
  const entries: unknown[] = Array.isArray(locale) ? locale.slice(0, MAX_TAGS) : [locale]
  // `flatMap` would take longer than the rest of a call.
  return ([] as unknown[]).concat(
    ...entries.map((entry) => (entry === 'auto' ? environmentLocales() : entry)),
  )
}
