/** For each text node that a label has covered: what it was given, and what its author had written. */
const covered = /* @__PURE__ */ new WeakMap<Node, { shown: string; original: string }>()

/**
 * Makes `label` an element's whole text, or with no label brings back the text that was there. A framework holds on to
 * the nodes that it rendered, so none is removed: the first text node takes the label, and the others are emptied.
 */
export function showLabel(element: Element, label: string | undefined): void {
  const holder =
    Array.from(element.childNodes).find((node) => node instanceof Text) ??
    (label && element.appendChild(new Text()))

  function cover(node: Node) {
    // A label inside a label, as a forgotten end tag makes, keeps its text: the two would overwrite each other for ever.
    for (const child of Array.from(node.childNodes)) if (!/^TW-/.test(child.nodeName)) cover(child)
    if (!(node instanceof Text)) return
    const known = covered.get(node)
    const original = known?.shown === node.data ? known.original : node.data
    const shown = label === undefined ? original : node === holder ? label : ''
    covered.set(node, { shown, original })
    if (node.data !== shown) node.data = shown
  }
  cover(element)
}

/** An author's own attribute is left alone. Ours is marked in a second attribute, so that a clone knows it too. */
export function setDefaultAttribute(element: Element, name: string, value: string | undefined): void {
  const marker = `data-tw-${name}`
  const current = element.getAttribute(name)
  if (current !== element.getAttribute(marker) || current === value) return
  for (const attribute of [name, marker]) {
    if (value) element.setAttribute(attribute, value)
    else element.removeAttribute(attribute)
  }
}
