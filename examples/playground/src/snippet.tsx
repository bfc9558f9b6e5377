import { useState } from 'react'
import { type Call, moduleCode } from './code'
import { useSettings } from './settings'

/** Source code with a button that copies it. */
export function Snippet({ title, code }: { title: string; code: string }) {
  const [last, setLast] = useState({ code: '', outcome: '' })
  async function copy() {
    try {
      await navigator.clipboard.writeText(code)
      setLast({ code, outcome: 'Copied' })
    } catch {
      setLast({ code, outcome: 'Select the code to copy it' })
    }
  }
  return (
    <div className="snippet">
      <span className="muted">{title}</span>
      <button type="button" className="chip" onClick={copy} aria-live="polite">
        {last.code === code ? last.outcome : 'Copy'}
      </button>
      <pre>{code}</pre>
    </div>
  )
}

export function CallSnippet({ call }: { call: Call }) {
  const { language, codeStyle } = useSettings()
  return <Snippet title="JavaScript" code={moduleCode(call, language.tag, codeStyle)} />
}
