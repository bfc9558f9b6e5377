'use client'

import { useRelative } from 'timewords/react'

/** Hooks need a Client Component. */
export function Age({ of }) {
  return <p>{useRelative(of, { numeric: 'always' })}</p>
}
