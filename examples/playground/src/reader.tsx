import type { ParseResult } from 'timewords/parse'
import type { Language } from './languages'
import { TextField } from './text-field'

interface ReaderProps {
  text: string
  result: ParseResult
  language: Language
  onChange(text: string): void
}

export function Reader({ text, result, language, onChange }: ReaderProps) {
  return (
    <TextField
      label="Duration"
      text={text}
      samples={[language.sample, '1h30', 'P1DT12H', '5 parsecs']}
      error={result.ok ? undefined : result.error}
      onChange={onChange}
    >
      {result.ok && <pre>{JSON.stringify(result.value, null, 1).replace(/\s+/g, ' ')}</pre>}
    </TextField>
  )
}
