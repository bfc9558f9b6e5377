import { TimewordsError } from '@timewords/core/errors'

/** Trying again cannot fix this one. */
export function engineLacks(feature: string, polyfill: string, cause?: unknown): TimewordsError {
  const hint = `install ${polyfill} first, or use humanize, which needs no Intl`
  return new TimewordsError(
    'load-failed',
    `intlDuration needs ${feature}, which this engine does not have: ${hint}.`,
    { cause },
  )
}

export function importFailed(cause: unknown): never {
  const hint =
    'if the network failed, try again; otherwise, let your bundler or test runner import @formatjs/*'
  throw new TimewordsError('load-failed', `Could not load the Intl polyfills (${cause}): ${hint}.`, { cause })
}
