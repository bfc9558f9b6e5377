import { inflectsLast, inflectsLastInFuture } from '../generated/rules/endings'

/**
 * Whether a tense is shown by a case ending that only the last of several units takes: "2 soat 30 daqiqadan keyin".
 * Finnish, Hungarian and Georgian have such endings too, but on every unit.
 */
export const inflectsOnlyLast = (language: string, isFuture: boolean): boolean =>
  inflectsLast(language) || (isFuture && inflectsLastInFuture(language))
