import type { DurationInput, MomentInput } from '@timewords/core'
import type { FixedDurationOptions } from '@timewords/live/durations'
import type { RelativeInput } from '@timewords/live/relative'
import type { RelativeOptions } from '@timewords/plugin-relative'

interface Spoken {
  /** Gives screen readers the long words, "5 minutes ago", in place of short text such as "5m ago" or a clock. */
  spoken?: boolean | undefined
}

export interface RelativeProperties extends RelativeOptions, Spoken {
  datetime?: RelativeInput | null | undefined
}

export interface DurationProperties extends FixedDurationOptions, Spoken {
  value?: DurationInput | null | undefined
  /** In place of `value`: shows the time since this moment, kept current. */
  since?: MomentInput | null | undefined
  /** In place of `value`: shows the time left until this moment, kept current. With `since`, the time between the two. */
  to?: MomentInput | null | undefined
}

/** `<tw-relative>`, whose properties are `datetime` and the options of `relative`. */
export interface RelativeElement extends HTMLElement, RelativeProperties {}

/** `<tw-duration>`, whose properties are `value`, `since`, `to` and the options of `humanize` and `clock`. */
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

/** What a template may write: each property under its own name, or under its attribute's. */
type Attributes<Properties> = {
  [Name in keyof Properties as Name | KebabCase<Name>]?: OrText<Properties[Name]>
}

/** A framework's table of tags says what a `span` takes. Where the framework is not installed, there is no such entry. */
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

/** With a `ref` to the element's own type. */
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
