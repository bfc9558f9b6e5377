import { expect, it } from 'vitest'
import { fromEngines } from '../support'
import { writeRecipe } from '../support/docs'
import { servedApp } from '../support/examples'

const NEXT = fromEngines('node_modules/next/dist/bin/next')
const open = servedApp(writeRecipe('Sentences with next-intl'), {
  build: [NEXT, 'build'],
  start: [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0'],
})

it('renders the sentence in one language on the server, and follows the clock of the browser after hydration', async () => {
  const { page, logs, text, shown } = await open('/')
  await text('main').toBe('Created 5 minutes ago')

  // Chromium lacks Georgian, so its words must come from the table.
  await page.evaluate("document.cookie = 'locale=ka'")
  await page.reload({ waitUntil: 'networkidle' })
  await text('main').toBe('შეიქმნა 5 წუთის წინ')
  expect(await shown()).toEqual(['შეიქმნა 5 წუთის წინ'])

  await page.clock.install({ time: Date.now() + 60_000 })
  await page.reload()
  await text('main').toBe('შეიქმნა 6 წუთის წინ')
  // The recipe has no icon, which Chromium asks for.
  expect(logs.filter((log) => !log.includes('404'))).toEqual([])
})
