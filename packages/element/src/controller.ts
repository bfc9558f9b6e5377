import type { CallSettings, Core } from '@timewords/core'
import { withErrorFilter, withoutErrors } from '@timewords/live/cores'
import { presentOf, watchLabel } from '@timewords/live/label'
import { loadTable } from '@timewords/live/tables'
import { setDefaultAttribute, showLabel } from './content'
import type { ElementLabel, Kind } from './kinds'
import { followLanguage, languageOf } from './language'
import { showSpoken } from './spoken'

export type Values = Record<string, unknown> & CallSettings

/**
 * Keeps an element's text in step with its `values`, its language and the clock, for as long as it is in a page.
 * Returns what to call when the values have changed, and how to stop.
 */
export function control(
  element: Element,
  core: Core,
  { labelOf, inLongWords }: Kind<CallSettings>,
  values: Values,
): { render(): void; stop(): void } {
  let shown: string | undefined
  let stopLabel: (() => void) | undefined
  let requestedLocale: CallSettings['locale']
  let isLoading = false
  let isStopped = false

  function show(text?: string, label?: ElementLabel, longWords?: string) {
    shown = text
    showLabel(element, text)
    showSpoken(element, longWords === text ? undefined : longWords)
    setDefaultAttribute(element, 'title', label?.title)
    setDefaultAttribute(element, 'role', label?.role)
  }

  function requestTable(locale: CallSettings['locale']) {
    if (!locale || locale === requestedLocale) return
    requestedLocale = locale
    isLoading = !!loadTable(core, locale, () => {
      if (locale !== requestedLocale) return
      isLoading = false
      render()
    })
  }

  function render() {
    if (isStopped) return
    stopLabel?.()
    const locale = values.locale ?? languageOf(element)
    requestTable(locale)

    let isBad = false
    let awaitsWords = false
    const source = withErrorFilter(core, ({ code }) => {
      if (code === 'invalid-locale') awaitsWords = isLoading
      else isBad = true
      return awaitsWords && !isBad
    })
    try {
      const { spoken, ...properties }: Values = { ...values, locale }
      const label = labelOf(source, properties)
      if (!label) return show()
      const now = presentOf(core, label.options)
      const text = label.textAt(source, now)
      if (isBad) return show()
      // Until its table is here, a language that Intl lacks keeps the text it has, which spares a flash of English.
      if (awaitsWords) return
      const quiet = withoutErrors(core)
      const longLabel = spoken ? labelOf(quiet, inLongWords(properties)) : undefined
      show(text, label, longLabel?.textAt(quiet, now))
      stopLabel = watchLabel(core, label, now, (at) =>
        show(label.textAt(quiet, at), label, longLabel?.textAt(quiet, at)),
      )
    } catch (error) {
      // The label of an earlier value must not stay.
      show()
      throw error
    }
  }

  // A framework that renders the fallback text writes it again whenever that changes.
  const observer = new MutationObserver(() => showLabel(element, shown))
  observer.observe(element, { childList: true, characterData: true, subtree: true })
  const stopFollowing = followLanguage(element, render)

  function stop() {
    isStopped = true
    observer.disconnect()
    stopLabel?.()
    stopFollowing()
  }
  return { render, stop }
}
