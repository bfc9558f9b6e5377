/** What each element in the page does when a `lang` changes. */
const followers = /* @__PURE__ */ new Set<() => void>()
let observer: MutationObserver | undefined

const hostOf = (element: Element) => (element.getRootNode() as Partial<ShadowRoot>).host

/** The nearest `lang`, looking out of shadow trees too. */
export function languageOf(element: Element): string | undefined {
  const marked = element.closest('[lang]')
  const host = hostOf(element)
  return marked ? marked.getAttribute('lang') || undefined : host && languageOf(host)
}

/** Calls `onChange` when a `lang` changes anywhere above. One observer serves all elements. Returns how to stop. */
export function followLanguage(element: Element, onChange: () => void): () => void {
  observer ??= new MutationObserver(() => {
    // Apart, so that one element with a bad option does not stop the rest.
    for (const notify of followers) queueMicrotask(notify)
  })
  for (let inner: Element | undefined = element; inner; inner = hostOf(inner)) {
    observer.observe(inner.getRootNode(), { attributeFilter: ['lang'], subtree: true })
  }
  followers.add(onChange)
  return () => {
    followers.delete(onChange)
    if (followers.size === 0) observer?.disconnect()
  }
}
