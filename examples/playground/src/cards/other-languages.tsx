import type { DurationFields } from 'timewords'
import type { HumanizeOptions } from 'timewords/humanize'
import { LANGUAGES } from '../languages'
import { WithTable } from '../with-table'

export function OtherLanguages({ value, options }: { value: DurationFields; options: HumanizeOptions }) {
  return (
    <dl className="languages">
      {LANGUAGES.map(({ tag, name, dir }) => (
        <div key={tag}>
          <dt lang={tag}>{name}</dt>
          <dd lang={tag} dir={dir}>
            <WithTable locale={tag} render={(core) => core.humanize(value, options)} />
          </dd>
        </div>
      ))}
    </dl>
  )
}
