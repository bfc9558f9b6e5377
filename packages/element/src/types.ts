import type { DurationInput, Locale, MomentInput } from '@timewords/core'
import type { FixedDurationOptions } from '@timewords/live/durations'
import type { RelativeInput } from '@timewords/live/relative'
import type { RelativeOptions } from '@timewords/plugin-relative'

interface Spoken {
  /**
   * Give screen readers the long words, such as "5 minutes ago", instead of short text such as "5m ago" or a
   * clock. Default: `false`.
   */
  spoken?: boolean | undefined
}

/** The properties of `<tw-relative>`. Each one is also an attribute in kebab case. */
export interface RelativeProperties extends RelativeOptions, Spoken {
  /**
   * The date to show: a `Date`, epoch milliseconds or ISO 8601. The full plugin also accepts other forms, and
   * durations.
   */
  datetime?: RelativeInput | null | undefined
  /** The language. Default: the nearest `lang` attribute, and otherwise the core's locale. */
  locale?: Locale | undefined
}

/** The properties of `<tw-duration>`. Each one is also an attribute in kebab case. */
export interface DurationProperties extends FixedDurationOptions, Spoken {
  /** The duration to show: milliseconds, or fields such as `{ hours: 2 }`. A full plugin also accepts other forms. */
  value?: DurationInput | null | undefined
  /** Use this instead of `value` to count up from a date. The text updates automatically. */
  since?: MomentInput | null | undefined
  /**
   * Use this instead of `value` to count down to a date. The text updates automatically. Together with `since`, it
   * shows the time between the two dates.
   */
  to?: MomentInput | null | undefined
  /** The language. Default: the nearest `lang` attribute, and otherwise the core's locale. */
  locale?: Locale | undefined
}

/** The `<tw-relative>` element. Its properties are `datetime` and the options of `relative`. */
export interface RelativeElement extends HTMLElement, RelativeProperties {}

/**
 * The `<tw-duration>` element. Its properties are `value`, `since`, `to` and the options of `humanize` and
 * `clock`.
 */
export interface DurationElement extends HTMLElement, DurationProperties {}

type KebabCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : ''

/** A value, or its text in an attribute. */
type OrText<Value> = Value extends number | boolean
  ? Value | `${Value}` | (Value extends true ? '' : never)
  : Value extends object
    ? Value | string
    : Value

/** The attributes in a framework's template. Each property can have its own name or its kebab-case name. */
type Attributes<Properties> = {
  [Name in keyof Properties as Name | KebabCase<Name>]?: OrText<Properties[Name]>
}

/** The attributes of a `span` in a framework's list of tags. There are none if the framework is not installed. */
type Common<Tags> = Tags['span' & keyof Tags]

type VueComponent<Properties> = new () => { $props: Attributes<Properties> }

declare global {
  interface HTMLElementTagNameMap {
    'tw-relative': RelativeElement
    'tw-duration': DurationElement
  }

  namespace svelteHTML {
    interface IntrinsicElements {
      'tw-relative': Attributes<RelativeProperties> & Common<this>
      'tw-duration': Attributes<DurationProperties> & Common<this>
    }
  }
}

/** The props in React, with a `ref` of the element's own type. */
type ReactProps<Tags, Properties, Element> = Attributes<Properties> &
  Omit<Common<Tags>, 'ref'> & {
    ref?: { current: Element | null } | ((element: Element | null) => void) | null | undefined
  }

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'tw-relative': ReactProps<this, RelativeProperties, RelativeElement>
      'tw-duration': ReactProps<this, DurationProperties, DurationElement>
    }
  }
}

declare module 'vue' {
  interface GlobalComponents {
    'tw-relative': VueComponent<RelativeProperties>
    'tw-duration': VueComponent<DurationProperties>
  }
}
