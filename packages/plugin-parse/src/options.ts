import type { CallSettings, UnitName } from '@timewords/core'

/** What the duration parsers take. */
export interface ParseOptions extends CallSettings {
  /** The unit of a number that stands alone. */
  defaultUnit?: UnitName | undefined
  /** What "1:30" means. */
  clock?: 'h:mm' | 'm:ss' | undefined
}
