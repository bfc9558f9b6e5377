import { looksLikeDate } from '@timewords/time/read/moment-text'

export const attributeOf = (option: string): string =>
  option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)

const SWITCHES = ['balance', 'approximate', 'pad']

/** An attribute is only text: digits are a number, and braces are JSON. */
export function attributeValue(name: string, text: string): unknown {
  if (/^-?\d+$/.test(text) && !(name === 'datetime' && looksLikeDate(text))) return Number(text)
  if (!text.startsWith('{')) return text
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

/** The options that an element's attributes give. The library checks them. */
export function optionsFrom<Options>(element: Element, names: readonly string[]): Options {
  const options: Record<string, unknown> = {}
  for (const name of names) {
    const text = element.getAttribute(attributeOf(name))?.trim()
    if (text === undefined) continue
    if (SWITCHES.includes(name)) options[name] = text !== 'false'
    else options[name] = name === 'units' ? text.split(/[\s,]+/) : attributeValue(name, text)
  }
  return options as Options
}
