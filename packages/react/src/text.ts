import type { Part } from '@timewords/core'
import { VISUALLY_HIDDEN } from '@timewords/live/spoken'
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
import { useIsLoading } from './scope'

interface TextProps<As extends ElementType = ElementType> {
  /** The element or component to render, such as `Text` on React Native. Default: `'time'`. */
  as?: As | undefined
  /** An element or component that wraps each number. It needs the full plugin. Default: none. */
  valueComponent?: ElementType | undefined
  /** An element or component that wraps the words between the numbers. It needs the full plugin. Default: none. */
  textComponent?: ElementType | undefined
  /**
   * Give screen readers the long words, such as "5 minutes ago", instead of short text such as "5m ago" or a
   * clock. Default: `false`.
   */
  spoken?: boolean | undefined
}

/** A component's own props, the props that all labels share, and the props of the element that it renders. */
export type PropsFor<Own, As extends ElementType> = Own &
  TextProps<As> &
  Omit<ComponentPropsWithRef<As>, keyof Own | keyof TextProps | 'children'>

type ElementProps = TextProps & { role?: string; title?: string | undefined }

/** Separates the library's options from the props for the element. */
export function splitProps<Options>(
  props: object,
  names: readonly string[],
): { options: Options; rest: ElementProps } {
  const options: Record<string, unknown> = {}
  const rest: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(props)) (names.includes(name) ? options : rest)[name] = value
  return { options: options as Options, rest }
}

export const isStyled = (props: TextProps): boolean => !!(props.valueComponent || props.textComponent)

/** The text in runs: words at the even places, and numbers at the odd ones. */
function runsOf(parts: Part[]): string[] {
  const runs = ['']
  for (const { type, value } of parts) {
    const isWords = type === 'literal' || type === 'unit'
    if (isWords === (runs.length % 2 === 0)) runs.push(value)
    else runs[runs.length - 1] += value
  }
  return runs
}

/** A component that renders its text in the element from the `as` prop. */
export type TextComponent<Own> = <As extends ElementType = 'time'>(props: PropsFor<Own, As>) => ReactElement

/** React 18 hands on a `ref` only through `forwardRef`, whose type has no place for `as`. */
export function withRef<Own>(
  displayName: string,
  render: (props: Own, ref: ForwardedRef<unknown>) => ReactElement,
): TextComponent<Own> {
  const component = forwardRef((props, ref) => render(props as Own, ref))
  return Object.assign(component, { displayName }) as unknown as TextComponent<Own>
}

/**
 * Without a table, the server's Intl and the browser's may differ, if only by a kind of space. Hydration is told
 * to accept that, and React 19 then leaves the server's text in place. This says when to write ours over it.
 * React leaves the server's title too, which is corrected here.
 */
function useNeedsRewrite(
  element: { current: Element | null },
  text: string,
  title: string | undefined,
): boolean {
  const isLoading = useIsLoading()
  const [needsRewrite, setNeedsRewrite] = useState(false)
  const isChecked = useRef(false)
  useEffect(() => {
    // While a table is on its way, the server's text is the better one.
    if (isChecked.current || isLoading) return
    isChecked.current = true
    if (title) element.current?.setAttribute('title', title)
    if ((element.current?.textContent ?? text) !== text) setNeedsRewrite(true)
  })
  return needsRewrite
}

export function useText(
  ref: ForwardedRef<unknown>,
  content: string | Part[],
  dateTime: string | undefined,
  { as = 'time', valueComponent, textComponent, spoken, ...rest }: ElementProps,
  getLongWords: () => string | undefined,
): ReactElement {
  const runs = typeof content === 'string' ? [content] : runsOf(content)
  const text = runs.join('')
  const longWords = spoken && getLongWords()
  const spokenText = longWords && longWords !== text ? longWords : ''
  const element = useRef<Element>(null)
  const isHtml = typeof as === 'string'
  // biome-ignore lint/correctness/useExhaustiveDependencies: another tag is another element
  useImperativeHandle(isHtml ? ref : null, () => element.current, [as])
  const needsRewrite = useNeedsRewrite(element, text + spokenText, rest.title)
  let children: ReactNode =
    valueComponent || textComponent
      ? runs.map((run, key) => {
          const component = key % 2 ? valueComponent : textComponent
          return run ? (component ? createElement(component, { key }, run) : run) : null
        })
      : text
  if (!isHtml) {
    return createElement(
      as,
      { ...(spokenText && { accessibilityLabel: spokenText }), ...rest, ...(ref && { ref }) },
      children,
    )
  }
  // `aria-label` is not allowed on `<time>`.
  if (spokenText) {
    children = [
      createElement('span', { key: 'seen', 'aria-hidden': true, suppressHydrationWarning: true }, children),
      createElement(
        'span',
        { key: 'heard', style: VISUALLY_HIDDEN, suppressHydrationWarning: true },
        spokenText,
      ),
    ]
  }
  const props = { ref: element, suppressHydrationWarning: true, ...(as === 'time' && { dateTime }), ...rest }
  return createElement(
    as,
    props,
    needsRewrite ? createElement(Fragment, { key: 'rewritten' }, children) : children,
  )
}
