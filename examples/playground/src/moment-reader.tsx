import { useState } from 'react'
import { TimewordsError } from 'timewords'
import type { ParseRelativeOptions } from 'timewords/parse'
import { Select } from './controls'
import type { Language } from './languages'
import { core } from './loading'
import { TextField } from './text-field'

type Tense = ParseRelativeOptions['tense']

function read(text: string, options: ParseRelativeOptions): { date?: Date; error?: TimewordsError } {
  try {
    return { date: core.parseRelative(text, options) }
  } catch (error) {
    if (error instanceof TimewordsError) return { error }
    throw error
  }
}

export function MomentReader({ language }: { language: Language }) {
  // Until something is typed, the text follows the language.
  const [typed, setTyped] = useState<string>()
  const [tense, setTense] = useState<Tense>()
  const text = typed ?? language.moment
  const { date, error } = read(text, { locale: language.tag, tense })
  return (
    <>
      <TextField
        label="Moment"
        text={text}
        samples={[language.moment, 'about 2 hours ago', 'now - 30m', '3 days']}
        error={error}
        onChange={setTyped}
      >
        <time className="moment" dateTime={date?.toISOString()}>
          {date?.toLocaleString(language.tag, { dateStyle: 'full', timeStyle: 'short' })}
        </time>
      </TextField>
      <Select
        label="tense"
        value={tense ?? ''}
        choices={[
          ['', 'as the text says'],
          ['past', 'past'],
          ['future', 'future'],
        ]}
        onChange={(choice) => setTense((choice || undefined) as Tense)}
      />
    </>
  )
}
