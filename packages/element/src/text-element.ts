import type { CallSettings, Core } from '@timewords/core'
import { attributeOf, attributeValue } from './attributes'
import { control, type Values } from './controller'
import type { Kind } from './kinds'

/** Made on demand, since a server has no `HTMLElement` to extend. */
export function elementClass(core: Core, kind: Kind<CallSettings>): CustomElementConstructor {
  const { properties } = kind
  // A framework that cannot set a property yet writes `maxUnits` as an attribute, which HTML puts in lower case.
  const attributes = [...properties.map(attributeOf), ...properties.map((name) => name.toLowerCase())]
  /** What a property is being set to, on its way through the attribute that reflects it. */
  let assigned: unknown

  class TextElement extends HTMLElement {
    static observedAttributes = attributes

    readonly values: Values = {}
    declare private controller?: ReturnType<typeof control>

    connectedCallback() {
      // While the page is being parsed, the server's text may still be on its way into this element.
      if (document.readyState === 'loading' && !this.nextSibling) {
        document.addEventListener('DOMContentLoaded', () => this.isConnected && this.connectedCallback())
        return
      }
      // What was set before the element was defined hides the property of that name.
      for (const [name, value] of Object.entries(this)) {
        if (!properties.includes(name)) continue
        delete this[name as keyof this]
        this[name as keyof this] = value
      }
      this.controller?.stop()
      this.controller = control(this, core, kind, this.values)
      this.controller.render()
    }

    disconnectedCallback() {
      this.controller?.stop()
    }

    /** Vue unsets a property by zeroing it, and then removing the attribute of the property's own name. */
    override removeAttribute(name: string) {
      super.removeAttribute(name)
      super.removeAttribute(attributeOf(name))
    }

    attributeChangedCallback(attribute: string, _: unknown, text: string | null) {
      const name = properties[attributes.indexOf(attribute) % properties.length]
      this.values[name] = assigned ?? attributeValue(name, text)
      assigned = undefined
      this.controller?.render()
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
        if (value == null) this.removeAttribute(name)
        else this.setAttribute(attributeOf(name), Object(value) === value ? (value.toJSON?.() ?? '') : value)
      },
    })
  }
  return TextElement
}
