export * from '../generated/rules/names'

export const isEnglish = (language: string): boolean => language === 'en'

/** CLDR's root names, for where neither a table nor Intl has the calendar in a language. */
export const ROOT_ERAS: Record<string, string | undefined> = { buddhist: 'BE', persian: 'AP' }
