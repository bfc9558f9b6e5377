const MAX_CACHED = 1000

const warned = /* @__PURE__ */ new Set<string>()

/**
 * Warns once of a mistake, whichever core it was made on. It bypasses `onError`, which may throw,
 * so that a program runs alike in development and production.
 */
export function warn(mistake: string, hint: string): void {
  if (warned.has(mistake) || warned.size >= MAX_CACHED) return
  warned.add(mistake)
  console.warn(`timewords: ${mistake}: ${hint}.`)
}
