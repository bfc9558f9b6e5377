import { type ReactNode, useId } from 'react'
import type { TimewordsError } from 'timewords'

interface TextFieldProps {
  label: string
  text: string
  /** Texts to try with one click. */
  samples: string[]
  /** Why the text could not be read. */
  error: TimewordsError | undefined
  onChange(text: string): void
  /** What the text was read as. */
  children: ReactNode
}

function Fault({ text, error: { index = 0, code, message } }: { text: string; error: TimewordsError }) {
  const [culprit] = text.slice(index).split(/\s/)
  return (
    <>
      <p className="echo" dir="auto">
        {text.slice(0, index)}
        <mark>{culprit || '\u00a0'}</mark>
        {text.slice(index + culprit.length)}
      </p>
      <p className="fault">
        <code>{code}</code> {message}
      </p>
    </>
  )
}

/** A field for a parser, with the result or the place of the fault below it. */
export function TextField({ label, text, samples, error, onChange, children }: TextFieldProps) {
  const readingId = useId()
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
          aria-describedby={readingId}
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
      <div id={readingId} className="reading" aria-live="polite">
        {error ? <Fault text={text} error={error} /> : children}
      </div>
    </>
  )
}
