import { type ReactNode, useId } from 'react'
import type { TimewordsError } from 'timewords'

interface TextFieldProps {
  label: string
  text: string
  /** Texts to try with one click. */
  samples: string[]
  /** Why the text could not be parsed. */
  error: TimewordsError | undefined
  onChange(text: string): void
  /** The result, which is shown when there is no error. */
  children: ReactNode
}

function ParseError({ text, error }: { text: string; error: TimewordsError }) {
  const { index = 0, code, message } = error
  const [word] = text.slice(index).split(/\s/)
  return (
    <>
      <p className="echo" dir="auto">
        {text.slice(0, index)}
        <mark>{word || '\u00a0'}</mark>
        {text.slice(index + word.length)}
      </p>
      <p className="error">
        <code>{code}</code> {message}
      </p>
    </>
  )
}

/** A field for a parser, with the result or the position of the error below it. */
export function TextField({ label, text, samples, error, onChange, children }: TextFieldProps) {
  const resultId = useId()
  return (
    <>
      <label className="field">
        <span>{label}</span>
        <input
          value={text}
          onChange={(event) => onChange(event.target.value)}
          dir="auto"
          autoCapitalize="off"
          spellCheck={false}
          aria-invalid={error !== undefined}
          aria-describedby={resultId}
        />
      </label>
      <div className="row">
        <span className="muted">Try</span>
        {samples.map((sample) => (
          <button type="button" className="chip" key={sample} dir="auto" onClick={() => onChange(sample)}>
            {sample}
          </button>
        ))}
      </div>
      <div id={resultId} className="parsed" aria-live="polite">
        {error ? <ParseError text={text} error={error} /> : children}
      </div>
    </>
  )
}
