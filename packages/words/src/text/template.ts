import { rejectOption } from '@timewords/core/errors'
import type { NumberSymbols } from '@timewords/core/table'
import { localDigits } from './numbers'

/** What each placeholder stands for. A function is called only when a template has its name. */
export type Placeholders = Record<string, string | number | undefined | (() => string)>

/** Fills in `{name}`, or `{name:2}` for a number padded with zeros. */
export function fillTemplate(template: string, placeholders: Placeholders, numbers: NumberSymbols): string {
  const names = Object.keys(placeholders)
  return template.replace(/\{(\w+)(?::(\w*))?\}/g, (whole, name: string, width = '1') => {
    if (!names.includes(name) || !/^\d$/.test(width)) {
      rejectOption('placeholder', whole, `one of ${names.join(', ')}, or a padded one such as {minute:2}`)
    }
    const value = placeholders[name] ?? ''
    if (typeof value === 'number') return localDigits(String(value).padStart(+width, '0'), numbers)
    return typeof value === 'string' ? value : value()
  })
}
