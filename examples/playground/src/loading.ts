import { useEffect, useSyncExternalStore } from 'react'
import { type Core, createCore, type DefaultMethods } from 'timewords'

/** It starts with no plugin. Each part of the page asks for those that it needs. */
export const core = createCore({ onError: (error) => console.info(error.message) }) as Core<DefaultMethods>

const PLUGINS = {
  humanize: () => core.lazyLoad(() => import('timewords/humanize')),
  parse: () => core.lazyLoad(() => import('timewords/parse')),
  relative: () => core.lazyLoad(() => import('timewords/relative')),
  clock: () => core.lazyLoad(() => import('timewords/clock')),
  locales: () => core.lazyLoad(() => import('timewords/locales')),
}

export type Status = 'loading' | 'loaded' | 'failed'

let statuses: Readonly<Record<string, Status>> = {}
const listeners = new Set<() => void>()

function setStatus(name: string, status: Status) {
  statuses = { ...statuses, [name]: status }
  for (const listener of listeners) listener()
}

function subscribe(listener: () => void) {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

async function fetchChunk(name: string) {
  if (name in PLUGINS) return PLUGINS[name as keyof typeof PLUGINS]()
  if (!(await load('locales'))) throw new Error('The loader of locales is missing.')
  return core.loadLocale(name.replace('locales/', ''))
}

/** Loads a plugin such as `relative` or a table such as `locales/ka`, and says whether that worked. */
export async function load(name: string): Promise<boolean> {
  if (statuses[name] === 'loaded') return true
  setStatus(name, 'loading')
  const worked = await fetchChunk(name).then(
    () => true,
    () => false,
  )
  setStatus(name, worked ? 'loaded' : 'failed')
  return worked
}

export const useStatuses = () => useSyncExternalStore(subscribe, () => statuses)

/** Loads a plugin when a component that needs it appears. */
export function usePlugin(name: keyof typeof PLUGINS): Status {
  useEffect(() => {
    load(name)
  }, [name])
  return useStatuses()[name] ?? 'loading'
}
