import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { TRIALS } from './options'

/** Node's own resolution, so that `timewords` is the build, as its users get it, and not the source. */
export const load = createRequire(import.meta.url)

/** A core with every plugin. Grammatical cases need a table, so it has the Polish one. */
export const all = load('timewords/all').core.addLocale(load('timewords/locales/pl').default)

export const node = (args, input = '') =>
  spawnSync(process.execPath, args, { input, encoding: 'utf8', env: { ...process.env, TZ: 'UTC' } })

export const kebab = (name) => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)

/** A result as options.ts records it. */
export function recorded(result) {
  if (result instanceof Date) return result.toISOString()
  return typeof result === 'string' ? result.replace(/[\u00a0\u202f]/g, ' ') : result
}

/** One call for each recorded value of an option. */
export function callsOf(method, option) {
  const { args, beside, results } = TRIALS[method][option]
  return results.map(([value, result]) => ({ args, options: { ...beside, [option]: value }, result }))
}

/** An option's value as a flag or attribute spells it. */
export const asText = (value) => (value?.constructor === Object ? JSON.stringify(value) : String(value))
