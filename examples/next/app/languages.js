/** Chromium's Intl has neither Georgian nor Armenian, so their words must come from tables. */
export const LANGUAGES = new Map([
  ['ka', 'ქართული'],
  ['hy', 'Հայերեն'],
  ['uk', 'Українська'],
])
