import { expect, it } from 'vitest'
import { documentedFiles } from '../support/docs'
import { bundling, chromiumPages, NOW } from '../support/pages'

const open = chromiumPages()

const RECIPE = documentedFiles('recipes.md', 'Sentences with react-intl')['App.jsx']
const TEXTS = { en: 'Created 5 minutes ago', de: 'Erstellt vor 5 Minuten', ka: 'შეიქმნა 5 წუთის წინ' }

/** Mounts the recipe with tables that come only when the test calls `arrive`. */
async function mounted(source) {
  const opened = await open('<main></main>')
  await opened.run(
    `const waiting = []
    window.arrive = () => waiting.splice(0).map((resolve) => resolve())
    const later = () => new Promise((resolve) => waiting.push(resolve))
    ${source.replace(/=> (import\(.+?\))/g, '=> later().then(() => $1)')}
    import { createRoot } from 'react-dom/client'
    window.shown = new Set()
    new MutationObserver(() => shown.add(document.querySelector('p').textContent))
      .observe(document.body, { childList: true, characterData: true, subtree: true })
    createRoot(document.querySelector('main')).render(<App createdAt={${NOW - 300_000}} />)`,
    bundling('development'),
  )
  await opened.texts('p').toEqual([TEXTS.en])
  return opened
}

it("never mixes languages in the docs' recipe", async () => {
  const { page, logs, texts } = await mounted(RECIPE)
  for (const tag of ['de', 'ka', 'en']) {
    await page.selectOption('select', tag)
    await page.evaluate('arrive()')
    await texts('p').toEqual([TEXTS[tag]])
  }
  expect(await page.evaluate('[...shown]')).toEqual(Object.values(TEXTS))
  // The provider of react-intl reports that Chromium lacks Georgian, which does not concern its messages.
  expect(logs.filter((log) => !/MISSING_DATA.+"ka"/.test(log))).toEqual([])
})

it('switches to a language that the browser has at once, also if the app does not wait for the table', async () => {
  const impatient = RECIPE.replace('await core.loadLocale(next)', '')
  expect(impatient).not.toBe(RECIPE)
  const { page, logs, texts } = await mounted(impatient)
  await page.selectOption('select', 'de')
  await texts('p').toEqual([TEXTS.de])
  expect([await page.evaluate('[...shown]'), logs]).toEqual([[TEXTS.en, TEXTS.de], []])
})
