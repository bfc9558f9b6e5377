const bare = (name: string) => name.toLowerCase().replace(/[-_ ]/g, '')

/** Whether this many letters added, dropped, changed or swapped can turn one text into the other. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (a === b) return true
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false
  let same = 0
  while (a[same] === b[same]) same++
  const skipping = (inA: number, inB: number) => isWithin(edits - 1, a.slice(same + inA), b.slice(same + inB))
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same]
  return skipping(1, 1) || skipping(1, 0) || skipping(0, 1) || (isSwap && skipping(2, 2))
}

/** The name that `key` is a misspelling of. Case and separators do not count, and a long key may have two typos. */
export function nearest(key: string, names: readonly string[]): string | undefined {
  const typed = bare(key)
  for (const edits of typed.length > 6 ? [0, 1, 2] : [0, 1]) {
    const found = names.find((name) => isWithin(edits, typed, bare(name)))
    if (found) return found
  }
}
