import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app'
import { LANGUAGES } from './languages'
import { loadLinkedLanguage } from './linked-language'
import './style.css'

const tag = new URLSearchParams(location.search).get('locale') || LANGUAGES[0].tag

loadLinkedLanguage(tag).then((language) =>
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      {!language && (
        <p role="alert" className="error">
          No locale table could be loaded for “{tag}”, so this page uses English.
        </p>
      )}
      <App firstLanguage={language ?? LANGUAGES[0]} />
    </StrictMode>,
  ),
)
