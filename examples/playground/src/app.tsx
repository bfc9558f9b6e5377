import { useRef, useState } from 'react'
import type { DurationFields } from 'timewords'
import type { HumanizeOptions } from 'timewords/humanize'
import { TimewordsProvider } from 'timewords/react'
import { Card, Pending, Select } from './controls'
import { LANGUAGES, type Language } from './languages'
import { LiveFeed } from './live-feed'
import { core, load, usePlugin, useStatuses } from './loading'
import { MomentReader } from './moment-reader'
import { Reader } from './reader'
import { SideBySide } from './side-by-side'
import { Speaker } from './speaker'

const FIRST_TEXT = '2h 30m'
const FIRST_VALUE = { hours: 2, minutes: 30 }

function Loaded() {
  return (
    <ul className="row" aria-live="polite">
      <li className="status loaded">timewords</li>
      {Object.entries(useStatuses()).map(([name, status]) => (
        <li key={name} className={`status ${status}`}>
          timewords/{name}
          {status !== 'loaded' && ` ${status}`}
        </li>
      ))}
    </ul>
  )
}

/** The language that was picked, and the one to show, which follows when its table has come or failed. */
function useLanguage() {
  const [picked, setPicked] = useState(LANGUAGES[0])
  const [shown, setShown] = useState(picked)
  const latest = useRef(picked)
  async function pick(tag: string) {
    const language = LANGUAGES.find((candidate) => candidate.tag === tag) as Language
    latest.current = language
    setPicked(language)
    await load(`locales/${tag}`)
    if (latest.current === language) setShown(language)
  }
  return { picked, shown, pick }
}

export function App() {
  const { picked, shown: language, pick } = useLanguage()
  const [text, setText] = useState(FIRST_TEXT)
  const [lastGood, setLastGood] = useState<DurationFields>(FIRST_VALUE)
  const [options, setOptions] = useState<HumanizeOptions>({})
  const [isLive, setLive] = useState(false)
  const [humanize, parse] = [usePlugin('humanize'), usePlugin('parse')]
  const result = parse === 'loaded' ? core.tryParseDuration(text, { locale: language.tag }) : undefined
  const value = result?.ok ? result.value : lastGood
  const type = (typed: string) => {
    setLastGood(value)
    setText(typed)
  }

  return (
    // A view of the core, and no `locale` prop: this page loads tables itself, to show their progress.
    <TimewordsProvider core={core.with({ locale: language.tag })}>
      <header>
        <div>
          <h1>timewords</h1>
          <p className="muted">Time in words, in any language, and back.</p>
        </div>
        <Select
          label="Language"
          value={picked.tag}
          choices={LANGUAGES.map(({ tag, name }) => [tag, name])}
          onChange={pick}
        />
      </header>
      <main>
        <div>
          <Card title="Read it">
            {result ? (
              <Reader text={text} result={result} language={language} onChange={type} />
            ) : (
              <Pending status={parse} />
            )}
          </Card>
          <Card title="Say it">
            {humanize === 'loaded' ? (
              <Speaker value={value} options={options} language={language} onChange={setOptions} />
            ) : (
              <Pending status={humanize} />
            )}
          </Card>
          <Card title="When is it">
            {parse === 'loaded' ? <MomentReader language={language} /> : <Pending status={parse} />}
          </Card>
        </div>
        <div>
          <Card title="Side by side">
            {humanize === 'loaded' ? (
              <SideBySide value={value} options={options} />
            ) : (
              <Pending status={humanize} />
            )}
          </Card>
          <Card title="Live">
            {isLive && <LiveFeed language={language} />}
            <button type="button" onClick={() => setLive(!isLive)}>
              {isLive ? 'Stop' : 'Start'} the feed
            </button>
          </Card>
          <Card title="What has loaded">
            <Loaded />
          </Card>
        </div>
      </main>
    </TimewordsProvider>
  )
}
