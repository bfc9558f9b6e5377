import { type Core, createCore } from './core'

export { type Core, createCore } from './core'
export { type ErrorCode, TimewordsError } from './errors'
export type { PluralCategory, PluralForms } from './forms'
export { type Context, definePlugin, type Plugin } from './plugin'
export type { CallSettings, Locale, Settings, UnitLengths } from './settings'
export type { LocaleTable } from './table'
export type {
  DurationFields,
  DurationInput,
  DurationUnit,
  MomentInput,
  Part,
  RoundingMode,
  UnitName,
  Width,
} from './values'

/**
 * The method types of the default `core`. Importing a plugin adds its methods here, so `core.humanize` has a type
 * after a plain `core.extend(humanize)` statement.
 */
// biome-ignore lint/suspicious/noEmptyInterface: plugins fill it by module augmentation
export interface DefaultMethods {}

/**
 * The default core, which your whole app shares. It uses English and the system time zone, and has no plugins
 * until you add them.
 *
 * @example
 * core.extend(humanize)
 * core.humanize({ hours: 2, minutes: 30 }) // "2 hours and 30 minutes"
 */
export const core = /* @__PURE__ */ createCore() as Core<DefaultMethods>

export default core
