/** Whether CLDR gives one of "w", "d", "h", "hr" and "s" another meaning than English does: Turkish "d" is minutes. */
export const reusesEnglishLetters = (language: string): boolean =>
  /^(gd|ha|hu|id|ku|mi|ms|qu|so|tk|tr)$/.test(language)
