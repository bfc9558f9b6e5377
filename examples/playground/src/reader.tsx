import type { ParseResult } from 'timewords/parse'
import type { Language } from './languages'

interface ReaderProps {
  text: string
  result: ParseResult
  language: Language
  onChange(text: string): void
}

function Fault({ text, error }: { text: string; error: Extract<ParseResult, { ok: false }>['error'] }) {
  const [culprit] = text.slice(error.index).split(/\s/)
  return (
    <>
      <p className="echo" dir="auto">
        {text.slice(0, error.index)}
        <mark>{culprit || '\u00a0'}</mark>
        {text.slice(error.index + culprit.length)}
      </p>
      <p className="fault">
        <code>{error.code}</code> {error.message}
      </p>
    </>
  )
}

export function Reader({ text, result, language, onChange }: ReaderProps) {
  return (
    <>
      <label className="field">
        <span>Duration</span>
        <input
          value={text}
          onChange={(event) => onChange(event.target.value)}
          dir="auto"
          autoCapitalize="off"
          spellCheck={false}
          aria-invalid={!result.ok}
          aria-describedby="reading"
        />
      </label>
      <div className="row">
        <span className="muted">Try</span>
        {[language.sample, '1h30', 'P1DT12H', '5 parsecs'].map((sample) => (
          <button type="button" className="chip" key={sample} dir="auto" onClick={() => onChange(sample)}>
            {sample}
          </button>
        ))}
      </div>
      <div id="reading" aria-live="polite">
        {result.ok ? (
          <pre>{JSON.stringify(result.value, null, 1).replace(/\s+/g, ' ')}</pre>
        ) : (
          <Fault text={text} error={result.error} />
        )}
      </div>
    </>
  )
}
