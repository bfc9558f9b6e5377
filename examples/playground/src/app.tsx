import { useRef, useState } from 'react'
import type { DurationFields } from 'timewords'
import type { HumanizeOptions } from 'timewords/humanize'
import { RelativeTime, TimewordsProvider } from 'timewords/react'
import { Card } from './card'
import { FormatDuration } from './cards/format-duration'
import { FormatRange } from './cards/format-range'
import { FormatRelative } from './cards/format-relative'
import { LiveLabels } from './cards/live-labels'
import { LoadedModules } from './cards/loaded-modules'
import { OtherLanguages } from './cards/other-languages'
import { ParseDate } from './cards/parse-date'
import { FIRST_DURATION, ParseDuration } from './cards/parse-duration'
import { Sentences } from './cards/sentences'
import type { CodeStyle } from './code'
import { Select } from './controls'
import { LANGUAGES, type Language, usesTable } from './languages'
import { core, load } from './loading'
import { SettingsContext } from './settings'

/** The selected language, and the one that is shown. The second changes when the table has loaded or failed. */
function useLanguage(first: Language) {
  const languages = LANGUAGES.includes(first) ? LANGUAGES : [first, ...LANGUAGES]
  const [selected, setSelected] = useState(first)
  const [shown, setShown] = useState(selected)
  const latest = useRef(selected)
  async function select(tag: string) {
    const language = languages.find((candidate) => candidate.tag === tag) as Language
    latest.current = language
    setSelected(language)
    if (usesTable(tag)) await load(`locales/${tag}`)
    if (latest.current === language) setShown(language)
  }
  return { languages, selected, shown, select }
}

export function App({ firstLanguage }: { firstLanguage: Language }) {
  const [openedAt] = useState(Date.now)
  const { languages, selected, shown: language, select } = useLanguage(firstLanguage)
  const [codeStyle, setCodeStyle] = useState<CodeStyle>('functions')
  const [duration, setDuration] = useState<DurationFields>(FIRST_DURATION.value)
  const [options, setOptions] = useState<HumanizeOptions>({})

  return (
    // The provider has no `locale` prop, because this page loads the tables itself to show their progress.
    <TimewordsProvider core={core.with({ locale: language.tag })}>
      <SettingsContext value={{ language, codeStyle }}>
        <header>
          <div>
            <h1>timewords</h1>
            <p className="muted">
              Format time in words in any language, and parse it back.{' '}
              {import.meta.env.MODE === 'site' && <a href="../">Read the manual</a>}
            </p>
            <p className="opened">
              Page opened: <RelativeTime value={openedAt} lang={language.tag} dir={language.dir} />
            </p>
          </div>
          <div className="row">
            <Select
              label="Language"
              value={selected.tag}
              choices={languages.map(({ tag, name }) => [tag, name])}
              onChange={select}
            />
            <Select
              label="Code style"
              value={codeStyle}
              choices={[
                ['functions', 'Plain functions'],
                ['core', 'Core and plugins'],
              ]}
              onChange={setCodeStyle}
            />
          </div>
        </header>
        <main>
          <div>
            <Card title="Parse a duration" plugins={['parse']}>
              <ParseDuration onParse={setDuration} />
            </Card>
            <Card title="Format the duration" plugins={['humanize']}>
              <FormatDuration value={duration} options={options} onChange={setOptions} />
            </Card>
            <Card title="Parse a date" plugins={['parse', 'date']}>
              <ParseDate />
            </Card>
            <Card title="Format a range" plugins={['humanize']}>
              <FormatRange />
            </Card>
          </div>
          <div>
            <Card
              title="The duration in other languages"
              description="If your browser does not have a language, the page downloads its words."
              plugins={['humanize']}
            >
              <OtherLanguages value={duration} options={options} />
            </Card>
            <Card
              title="Live labels"
              description="These labels update automatically. With the “spoken” option, screen readers get the full words."
            >
              <LiveLabels openedAt={openedAt} />
            </Card>
            <Card
              title="Durations in sentences"
              description="The “case” option gives a unit the form that your sentence needs."
              plugins={['humanize']}
            >
              <Sentences />
            </Card>
            <Card title="Format relative time" plugins={['relative']}>
              <FormatRelative />
            </Card>
          </div>
        </main>
        <footer>
          <Card
            title="Loaded modules"
            description="The page downloads each plugin and locale table separately."
          >
            <LoadedModules />
          </Card>
        </footer>
      </SettingsContext>
    </TimewordsProvider>
  )
}
