import type { ReactNode } from 'react'

interface SelectProps<Value> {
  label: string
  value: Value
  /** Pairs of a value and its text. */
  choices: (readonly [NoInfer<Value>, string])[]
  onChange(value: NoInfer<Value>): void
}

export function Select<Value extends string>({ label, value, choices, onChange }: SelectProps<Value>) {
  return (
    <label className="field">
      <span>{label}</span>
      <select value={value} onChange={(event) => onChange(event.target.value as Value)}>
        {choices.map(([choice, name]) => (
          <option key={choice} value={choice}>
            {name}
          </option>
        ))}
      </select>
    </label>
  )
}

/** The keys of an object, as choices for `Select`. */
export const choicesOf = <Key extends string>(object: Record<Key, unknown>) =>
  (Object.keys(object) as Key[]).map((key) => [key, key] as const)

interface OptionFieldsProps<Options> {
  /** The values to offer for each option. */
  choices: { [Name in keyof Options]?: readonly NoInfer<Options[Name]>[] }
  options: Options
  onChange(options: Options): void
}

/** One menu for each option. */
export function OptionFields<Options extends object>({
  choices,
  options,
  onChange,
}: OptionFieldsProps<Options>) {
  const names = Object.keys(choices) as (keyof Options & string)[]
  return names.map((name) => {
    const values = choices[name] ?? []
    return (
      <Select
        key={name}
        label={name}
        value={String(options[name] ?? '')}
        choices={[['', 'default'], ...values.map((value) => [String(value), String(value)] as const)]}
        onChange={(text) => onChange({ ...options, [name]: values.find((value) => String(value) === text) })}
      />
    )
  })
}

export function Fields({ children }: { children: ReactNode }) {
  return <div className="options">{children}</div>
}
