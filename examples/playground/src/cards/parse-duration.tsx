import { useEffect, useMemo, useState } from 'react'
import type { DurationFields } from 'timewords'
import { core } from '../loading'
import { useSettings } from '../settings'
import { TextField } from '../text-field'

export const FIRST_DURATION = { text: '2h 30m', value: { hours: 2, minutes: 30 } }

/** Calls `onParse` with each valid duration, so the other cards keep the last one while the text is invalid. */
export function ParseDuration({ onParse }: { onParse(value: DurationFields): void }) {
  const { language } = useSettings()
  const [text, setText] = useState(language.tag === 'en' ? FIRST_DURATION.text : language.duration)
  const result = useMemo(() => core.tryParseDuration(text, { locale: language.tag }), [text, language])
  useEffect(() => {
    if (result.ok) onParse(result.value)
  }, [result, onParse])
  return (
    <TextField
      label="Duration"
      text={text}
      samples={[language.duration, '1h30', '20s', 'P1DT12H', '5 parsecs']}
      error={result.ok ? undefined : result.error}
      onChange={setText}
    >
      {result.ok && <pre>{JSON.stringify(result.value, null, 1).replace(/\s+/g, ' ')}</pre>}
    </TextField>
  )
}
