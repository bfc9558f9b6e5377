import type { DurationFields } from 'timewords'
import type { HumanizeOptions } from 'timewords/humanize'
import { LANGUAGES } from './languages'
import { core, load } from './loading'

/** Nothing, where this browser lacks the language and its table has not been loaded. */
function say(value: DurationFields, options: HumanizeOptions, locale: string): string | undefined {
  try {
    return core.with({ locale, onError: 'throw' }).humanize(value, options)
  } catch {
    return undefined
  }
}

export function SideBySide({ value, options }: { value: DurationFields; options: HumanizeOptions }) {
  return (
    <dl className="languages">
      {LANGUAGES.map(({ tag, name, dir }) => (
        <div key={tag}>
          <dt lang={tag}>{name}</dt>
          <dd lang={tag} dir={dir}>
            {say(value, options, tag) ?? (
              <button type="button" className="chip" lang="en" onClick={() => load(`locales/${tag}`)}>
                Not in this browser: load its table
              </button>
            )}
          </dd>
        </div>
      ))}
    </dl>
  )
}
