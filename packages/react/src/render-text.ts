import type { Part } from '@timewords/core'
import { joinParts } from '@timewords/words/phrases'
import {
  type ComponentPropsWithoutRef,
  createElement,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from 'react'

interface TextProps<As extends ElementType = ElementType> {
  /** What to render in place of `<time>`: `Text` on React Native. */
  as?: As | undefined
  /** Wraps each number. */
  valueComponent?: ElementType | undefined
  /** Wraps each run of words between the numbers. */
  textComponent?: ElementType | undefined
}

/** A component's own props, those that all three share, and any others of the element that it renders. */
export type PropsFor<Own, As extends ElementType> = Own &
  TextProps<As> &
  Omit<ComponentPropsWithoutRef<As>, keyof Own | keyof TextProps | 'children'>

/** Separates the library's options from the props for the element. */
export function splitProps<Options>(
  props: object,
  names: readonly (keyof Options & string)[],
): [Options, TextProps] {
  const entries = Object.entries(props)
  const isOption = ([name]: [string, unknown]) => (names as readonly string[]).includes(name)
  return [
    Object.fromEntries(entries.filter(isOption)) as Options,
    Object.fromEntries(entries.filter((entry) => !isOption(entry))),
  ]
}

function styled(
  parts: Part[],
  valueComponent: ElementType | undefined,
  textComponent: ElementType | undefined,
): ReactNode[] {
  const runs: { isValue: boolean; text: string }[] = []
  for (const { type, value } of parts) {
    const isValue = type !== 'literal' && type !== 'unit'
    if (runs[runs.length - 1]?.isValue === isValue) runs[runs.length - 1].text += value
    else runs.push({ isValue, text: value })
  }
  return runs.map(({ isValue, text }, key) => {
    const component = isValue ? valueComponent : textComponent
    return component ? createElement(component, { key }, text) : text
  })
}

export function renderText(
  parts: Part[],
  dateTime: string | undefined,
  { as = 'time', valueComponent, textComponent, ...rest }: TextProps & { role?: string },
): ReactElement {
  const children =
    valueComponent || textComponent ? styled(parts, valueComponent, textComponent) : joinParts(parts)
  // Without a table, the server's Intl and the browser's may differ by as little as a kind of space.
  const ownProps =
    typeof as === 'string' ? { suppressHydrationWarning: true, ...(as === 'time' && { dateTime }) } : {}
  return createElement(as, { ...ownProps, ...rest }, children)
}
