import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The program that the environment's `variable` names, or else the first of `names` on the PATH. */
export function findProgram(title, variable, names) {
  const onPath = names.flatMap((name) =>
    process.env.PATH.split(delimiter).map((directory) => join(directory, name)),
  )
  const path = process.env[variable] ?? onPath.find(existsSync)
  if (!path) throw new Error(`Install ${title}, or set ${variable} to it.`)
  return path
}

export const findChromium = () =>
  findProgram('Chromium', 'CHROMIUM_PATH', ['chromium', 'chromium-browser', 'google-chrome'])
