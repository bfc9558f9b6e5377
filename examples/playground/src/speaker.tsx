import { useState } from 'react'
import type { DurationFields } from 'timewords'
import type { HumanizeOptions } from 'timewords/humanize'
import { Duration } from 'timewords/react'
import { Select } from './controls'
import type { Language } from './languages'

const CHOICES = {
  formatStyle: ['long', 'short', 'narrow'],
  unitDisplay: ['short', 'narrow'],
  listStyle: ['short', 'narrow'],
  largestUnit: ['years', 'weeks', 'days', 'hours', 'minutes'],
  maxUnits: ['1', '2', '3'],
  case: ['accusative', 'dative', 'genitive'],
}

interface SpeakerProps {
  value: DurationFields
  options: HumanizeOptions
  language: Language
  onChange(options: HumanizeOptions): void
}

const asCode = (value: object) =>
  JSON.stringify(value, null, 1)
    .replace(/\s+/g, ' ')
    .replace(/"(\w+)":/g, '$1:')
    .replaceAll('"', "'")

export function Speaker({ value, options, language, onChange }: SpeakerProps) {
  const call = `core.humanize(${asCode(value)}, ${asCode({ locale: language.tag, ...options })})`
  const [copy, setCopy] = useState({ call: '', outcome: '' })
  const copyCall = async () => {
    try {
      await navigator.clipboard.writeText(call)
      setCopy({ call, outcome: 'Copied' })
    } catch {
      setCopy({ call, outcome: 'Select it to copy' })
    }
  }
  return (
    <>
      <output className="result" lang={language.tag} dir={language.dir}>
        <Duration value={value} {...options} valueComponent="b" />
      </output>
      <div className="options">
        {Object.entries(CHOICES).map(([name, choices]) => (
          <Select
            key={name}
            label={name}
            value={String(options[name as keyof typeof CHOICES] ?? '')}
            choices={[['', 'default'], ...choices.map((choice) => [choice, choice] as const)]}
            onChange={(choice) => onChange({ ...options, [name]: Number(choice) || choice || undefined })}
          />
        ))}
      </div>
      <div className="call">
        <pre>{call}</pre>
        <button type="button" onClick={copyCall} aria-live="polite">
          {copy.call === call ? copy.outcome : 'Copy'}
        </button>
      </div>
    </>
  )
}
