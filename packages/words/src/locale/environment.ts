let engineDefault: string | undefined

/** The locale that Intl falls back to, which lasts as long as the process. */
export const engineLocale = (): string =>
  globalThis.Intl?.NumberFormat ? (engineDefault ??= new Intl.NumberFormat().resolvedOptions().locale) : 'en'

/** The entries of a `locale` setting, in order of preference. A browser's user can change `'auto'` at any time. */
export const entriesOf = (locale: unknown): unknown[] =>
  [locale]
    .flat()
    .flatMap((entry) =>
      entry === 'auto'
        ? globalThis.navigator?.languages?.length
          ? navigator.languages
          : engineLocale()
        : entry,
    )
