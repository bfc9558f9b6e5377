import { WithTable } from '../with-table'

/** Each sentence means "Offline for …". */
const SENTENCES = [
  { locale: 'de', name: 'German', case: 'dative', before: 'Offline seit', value: { days: 3 } },
  { locale: 'pl', name: 'Polish', case: 'genitive', before: 'Offline od', value: { hours: 2 } },
  { locale: 'ru', name: 'Russian', case: 'accusative', before: 'Не в сети уже', value: { minutes: 21 } },
] as const

export function Sentences() {
  return (
    <dl className="languages">
      {SENTENCES.map(({ locale, name, before, value, ...options }) => (
        <div key={locale}>
          <dt>
            {name}, <code>case: '{options.case}'</code>
          </dt>
          <dd lang={locale}>
            <WithTable
              locale={locale}
              render={(core) => (
                <>
                  {before} <b>{core.humanize(value, options)}</b>
                  <div className="muted">
                    <span lang="en">Without the option:</span> {core.humanize(value)}
                  </div>
                </>
              )}
            />
          </dd>
        </div>
      ))}
    </dl>
  )
}
