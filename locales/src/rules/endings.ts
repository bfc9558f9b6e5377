/**
 * Whether a tense is said by a case ending that only the last of several units takes: "2 soat 30 daqiqadan keyin".
 * Finnish, Hungarian and Georgian have such endings too, but on every unit.
 */
export const inflectsOnlyLast = (language: string, isFuture: boolean): boolean =>
  /^(as|mn|mr|ta)$/.test(language) ||
  (isFuture && /^(ba|bn|cv|gu|hy|kk|kn|kok|ky|ml|ne|or|qu|te|tk|uz)$/.test(language))
