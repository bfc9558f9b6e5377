import { VISUALLY_HIDDEN } from '@timewords/live/spoken'

/**
 * Gives assistive technology `longWords` in place of the element's text, or without them the text again.
 * They are in a shadow tree, so the element's own children stay as a framework rendered them.
 */
export function showSpoken(element: Element, longWords: string | undefined): void {
  if (!element.shadowRoot) {
    if (!longWords) return
    const [seen, heard] = [document.createElement('span'), document.createElement('span')]
    seen.append(document.createElement('slot'))
    Object.assign(heard.style, VISUALLY_HIDDEN)
    element.attachShadow({ mode: 'open' }).append(seen, heard)
  }
  const [seen, heard] = Array.from(element.shadowRoot?.children ?? [])
  seen.setAttribute('aria-hidden', `${!!longWords}`)
  heard.textContent = longWords ?? ''
}
