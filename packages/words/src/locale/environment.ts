let engineDefault: string | undefined

/** The locale that Intl falls back to, which lasts as long as the process. */
export function engineLocale(): string {
  engineDefault ??= globalThis.Intl?.NumberFormat && new Intl.NumberFormat().resolvedOptions().locale
  return engineDefault ?? 'en'
}

/** The entries of a `locale` setting, in order of preference. A browser's user can change `'auto'` at any time. */
export const entriesOf = (locale: unknown): unknown[] =>
  // `flat` and `flatMap` would take longer than the rest of a mini plugin's call.
  ([] as unknown[]).concat(
    ...([] as unknown[])
      .concat(locale)
      .map((entry) =>
        entry === 'auto'
          ? globalThis.navigator?.languages?.length
            ? navigator.languages
            : engineLocale()
          : entry,
      ),
  )
