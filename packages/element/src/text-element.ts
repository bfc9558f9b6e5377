import type { CallSettings, Core } from '@timewords/core'
import { excusing, loadTable, quietly } from '@timewords/live/cores'
import { presentOf, watchLabel } from '@timewords/live/label'
import { attributeOf, attributeValue } from './attributes'
import { offerTitle, showLabel } from './content'
import type { Kind } from './kinds'
import { followLanguage, languageOf } from './language'

/** Made on demand, since a server has no `HTMLElement` to extend. */
export function elementClass(
  core: Core,
  { properties, labelOf }: Kind<CallSettings>,
): CustomElementConstructor {
  const attributes = properties.map(attributeOf)
  /** What a property is being set to, on its way through the attribute that reflects it. */
  let assigned: unknown

  class TextElement extends HTMLElement {
    static observedAttributes = attributes

    readonly values: Record<string, unknown> & CallSettings = {}
    private text: string | undefined
    private stopLabel: (() => void) | undefined
    private stopFollowing: (() => void) | undefined
    /** A framework that renders the fallback text writes it again whenever that changes. */
    private readonly content = new MutationObserver(() => showLabel(this, this.text))
    private requestedLocale: CallSettings['locale']
    private isLoading = false

    connectedCallback() {
      // While the page is being parsed, the server's text may still be on its way into this element.
      if (document.readyState === 'loading' && !this.nextSibling) {
        document.addEventListener('DOMContentLoaded', () => this.isConnected && this.connectedCallback())
        return
      }
      // What was set before the element was defined hides the property of that name.
      for (const [name, value] of Object.entries(this)) {
        if (properties.includes(name) && Reflect.deleteProperty(this, name)) Reflect.set(this, name, value)
      }
      this.stopFollowing ??= followLanguage(this, () => this.render())
      this.content.observe(this, { childList: true, characterData: true, subtree: true })
      this.render()
    }

    disconnectedCallback() {
      this.content.disconnect()
      this.stopLabel?.()
      this.stopFollowing?.()
      this.stopFollowing = undefined
    }

    attributeChangedCallback(attribute: string, _: unknown, text: string | null) {
      const name = properties[attributes.indexOf(attribute)]
      this.values[name] = assigned ?? attributeValue(name, text)
      assigned = undefined
      this.render()
    }

    private render() {
      if (!this.stopFollowing) return
      this.stopLabel?.()
      const locale = this.values.locale ?? languageOf(this)
      this.requestTable(locale)

      let isBad = false
      let awaitsWords = false
      const source = excusing(core, ({ code }) => {
        if (code === 'invalid-locale') awaitsWords = this.isLoading
        else isBad = true
        return awaitsWords && !isBad
      })
      const label = labelOf(source, { ...this.values, locale })
      if (!label) return this.show()
      const now = presentOf(core, label.options)
      const text = label.textAt(source, now)
      if (isBad) return this.show()
      // Until its table is here, a language that Intl lacks keeps the text it has, which spares a flash of English.
      if (awaitsWords) return
      this.show(text, label.title)
      this.stopLabel = watchLabel(core, label, now, (at) =>
        this.show(label.textAt(quietly(core), at), label.title),
      )
    }

    private requestTable(locale: CallSettings['locale']) {
      if (!locale || locale === this.requestedLocale) return
      this.requestedLocale = locale
      this.isLoading = !!loadTable(core, locale, () => {
        if (locale !== this.requestedLocale) return
        this.isLoading = false
        this.render()
      })
    }

    private show(text?: string, title?: string) {
      this.text = text
      showLabel(this, text)
      offerTitle(this, title)
    }
  }

  for (const name of properties) {
    Object.defineProperty(TextElement.prototype, name, {
      get(this: TextElement) {
        return this.values[name]
      },
      // Text counts as the attribute would, since frameworks set a property wherever there is one.
      set(this: TextElement, value) {
        assigned = typeof value === 'string' ? undefined : value
        if (value == null) this.removeAttribute(attributeOf(name))
        else this.setAttribute(attributeOf(name), Object(value) === value ? (value.toJSON?.() ?? '') : value)
      },
    })
  }
  return TextElement
}
