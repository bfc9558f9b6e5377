import type { CallSettings, Core } from '@timewords/core'
import { excusingLocale, loadTable } from '@timewords/live/cores'
import { attributeOf, attributeValue, optionsFrom } from './attributes'
import type { Kind } from './kinds'
import { followLanguage, languageOf } from './language'

const OWN_TITLE = 'data-tw-title'

/** Made on demand, since a server has no `HTMLElement` to extend. */
export function elementClass(core: Core, kind: Kind): CustomElementConstructor {
  return class extends HTMLElement {
    static observedAttributes = [kind.valueAttribute, ...kind.options.map(attributeOf)]

    private stopLabel: (() => void) | undefined
    private stopFollowing: (() => void) | undefined
    private serverText = ''
    private shownText: string | undefined
    /** A framework that renders the fallback text writes it again whenever that changes. */
    private readonly content = new MutationObserver(() => {
      if (this.textContent !== this.shownText) this.render()
    })
    private requestedLocale: CallSettings['locale']
    private isLoading = false

    connectedCallback() {
      // While the page is being parsed, the server's text may still be on its way into this element.
      if (document.readyState === 'loading' && !this.nextSibling) {
        document.addEventListener('DOMContentLoaded', () => this.isConnected && this.connectedCallback(), {
          once: true,
        })
        return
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

    attributeChangedCallback() {
      this.render()
    }

    private render() {
      if (!this.stopFollowing) return
      this.stopLabel?.()
      const text = this.getAttribute(kind.valueAttribute)
      if (text === null) return this.show(undefined)
      const options = optionsFrom<CallSettings>(this, kind.options)
      options.locale ??= languageOf(this)
      this.requestTable(options.locale)
      const value = attributeValue(kind.valueAttribute, text.trim())
      // Until its table is here, a language that Intl lacks keeps the text it has, which spares a flash of English.
      let hasWords = true
      const source = this.isLoading
        ? excusingLocale(core, () => {
            hasWords = false
            return true
          })
        : core
      this.stopLabel = kind.start(
        source,
        value,
        options,
        (shown, title) => hasWords && this.show(shown, title),
      )
    }

    private requestTable(locale: CallSettings['locale']) {
      if (!locale || locale === this.requestedLocale || !('loadLocale' in core)) return
      this.requestedLocale = locale
      this.isLoading = true
      loadTable(core, locale, () => {
        if (locale !== this.requestedLocale) return
        this.isLoading = false
        this.render()
      })
    }

    private show(text: string | undefined, title?: string) {
      if (this.textContent !== this.shownText) this.serverText = this.textContent ?? ''
      this.shownText = text ?? this.serverText
      if (this.textContent !== this.shownText) this.textContent = this.shownText
      this.offerTitle(title)
    }

    /** An author's own title is left alone. Ours is marked in an attribute, so that a clone knows it too. */
    private offerTitle(title: string | undefined) {
      const current = this.getAttribute('title')
      if (current !== this.getAttribute(OWN_TITLE) || current === (title ?? null)) return
      for (const name of ['title', OWN_TITLE]) {
        if (title) this.setAttribute(name, title)
        else this.removeAttribute(name)
      }
    }
  }
}
