import { TimewordsError } from '@timewords/core/errors'

/** Trying again cannot mend this one. */
export function engineLacks(feature: string, polyfill: string, cause?: unknown): TimewordsError {
  const mend = `install ${polyfill} first, or use humanize, which needs no Intl`
  return new TimewordsError(
    'load-failed',
    `intlDuration needs ${feature}, which this engine lacks: ${mend}.`,
    { cause },
  )
}

export function importFailed(cause: unknown): never {
  const mend = 'if the network failed, try again; if not, let your bundler or test runner import @formatjs/*'
  throw new TimewordsError('load-failed', `Could not load the Intl polyfills (${cause}): ${mend}.`, { cause })
}
