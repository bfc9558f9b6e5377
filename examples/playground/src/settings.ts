import { createContext, useContext } from 'react'
import type { CodeStyle } from './code'
import { LANGUAGES } from './languages'

/** What the menus at the top of the page have selected. */
export const SettingsContext = createContext({ language: LANGUAGES[0], codeStyle: 'functions' as CodeStyle })

export const useSettings = () => useContext(SettingsContext)
