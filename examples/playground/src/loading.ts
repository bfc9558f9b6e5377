import { useEffect, useSyncExternalStore } from 'react'
import { type Core, createCore, type DefaultMethods } from 'timewords'

/** The core starts with no plugins. Each card loads the ones that it needs. */
export const core = createCore({ onError: (error) => console.info(error.message) }) as Core<DefaultMethods>

const PLUGINS = {
  humanize: () => core.lazyLoad(() => import('timewords/humanize')),
  parse: () => core.lazyLoad(() => import('timewords/parse')),
  relative: () => core.lazyLoad(() => import('timewords/relative')),
  date: () => core.lazyLoad(() => import('timewords/date')),
  locales: () => core.lazyLoad(() => import('timewords/locales')),
}

export type PluginName = keyof typeof PLUGINS

type Status = 'loading' | 'loaded' | 'failed'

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
  if (name in PLUGINS) return PLUGINS[name as PluginName]()
  if (!(await load('locales'))) throw new Error('timewords/locales did not load.')
  return core.loadLocale(name.replace('locales/', ''))
}

/** Loads a plugin such as `relative` or a table such as `locales/ka`, and returns whether that worked. */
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

/** Loads plugins when the component that needs them appears. */
export function usePlugins(names: readonly PluginName[]): Status {
  useEffect(() => {
    for (const name of names) if (!statuses[name]) load(name)
  }, [names])
  const current = useStatuses()
  if (names.some((name) => current[name] === 'failed')) return 'failed'
  return names.every((name) => current[name] === 'loaded') ? 'loaded' : 'loading'
}
