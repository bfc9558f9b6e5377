import type { Part } from '@timewords/core'
import { joinParts } from '@timewords/words/text/phrases'
import {
  type ComponentPropsWithRef,
  createElement,
  type ElementType,
  type ForwardedRef,
  Fragment,
  forwardRef,
  type ReactElement,
  type ReactNode,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
} from 'react'
import { useScope } from './provider'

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
  Omit<ComponentPropsWithRef<As>, keyof Own | keyof TextProps | 'children'>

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

/** A component that renders text in the element that `as` names. */
export type TextComponent<Own> = <As extends ElementType = 'time'>(props: PropsFor<Own, As>) => ReactElement

/** React 18 hands on a `ref` only through `forwardRef`, whose type has no place for `as`. */
export function withRef<Own>(
  render: (props: Own, ref: ForwardedRef<unknown>) => ReactElement,
): TextComponent<Own> {
  return forwardRef((props, ref) => render(props as Own, ref)) as unknown as TextComponent<Own>
}

/**
 * Without a table, the server's Intl and the browser's may differ, if only by a kind of space. Hydration is told
 * to accept that, and React 19 then leaves the server's text in place. This says when to write ours over it.
 */
function useNeedsRewrite(element: { current: Element | null }, text: string): boolean {
  const { isLoading } = useScope()
  const [needsRewrite, setNeedsRewrite] = useState(false)
  const isChecked = useRef(false)
  useEffect(() => {
    // While a table is on its way, the server's text is the better one.
    if (isChecked.current || isLoading?.()) return
    isChecked.current = true
    if ((element.current?.textContent ?? text) !== text) setNeedsRewrite(true)
  })
  return needsRewrite
}

export function useText(
  ref: ForwardedRef<unknown>,
  parts: Part[],
  dateTime: string | undefined,
  { as = 'time', valueComponent, textComponent, ...rest }: TextProps & { role?: string },
): ReactElement {
  const text = joinParts(parts)
  const element = useRef<Element>(null)
  const isHtml = typeof as === 'string'
  useImperativeHandle(isHtml ? ref : null, () => element.current)
  const needsRewrite = useNeedsRewrite(element, text)
  const content = valueComponent || textComponent ? styled(parts, valueComponent, textComponent) : text
  if (!isHtml) return createElement(as, { ...rest, ...(ref && { ref }) }, content)
  const props = { ref: element, suppressHydrationWarning: true, ...(as === 'time' && { dateTime }), ...rest }
  return createElement(
    as,
    props,
    needsRewrite ? createElement(Fragment, { key: 'rewritten' }, content) : content,
  )
}
