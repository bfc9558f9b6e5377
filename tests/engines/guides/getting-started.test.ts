import { createServer } from 'vite'
import { expect, it, onTestFinished } from 'vitest'
import { createApp } from '../support/app'
import { documentedFiles } from '../support/docs'
import { chromiumPages } from '../support/pages'

const open = chromiumPages()

/** Writes the files of the given steps, and opens the app from Vite's development server, as the reader does. */
async function follow(...headings) {
  const app = createApp(['react', 'react-dom'])
  onTestFinished(app.remove)
  for (const heading of headings) {
    for (const [path, code] of Object.entries(documentedFiles('getting-started.md', heading)))
      app.write(path, code)
  }
  const server = await createServer({
    root: app.root,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  })
  onTestFinished(() => server.close())
  await server.listen()

  const opened = await open('')
  onTestFinished(() => opened.page.close())
  await opened.page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }))
  await opened.page.goto(server.resolvedUrls.local[0])
  return { ...opened, problems: () => opened.logs.filter((log) => !log.startsWith('[vite] connect')) }
}

it('shows a label that updates itself', async () => {
  const { page, texts, problems } = await follow('Show a live label')
  await texts('time').toEqual(['5 minutes ago'])
  await page.clock.fastForward('01:00')
  await texts('time').toEqual(['6 minutes ago'])
  expect(problems()).toEqual([])
})

it('shows the label in three languages, and downloads a table only when it is chosen', async () => {
  const { page, texts, problems } = await follow('Show a live label', 'Add three languages')
  await texts('time').toEqual(['5 minutes ago'])
  for (const [tag, text] of [
    ['de', 'vor 5 Minuten'],
    ['ka', '5 წუთის წინ'],
  ]) {
    const table = page.waitForResponse(new RegExp(`locales_${tag}`))
    await page.selectOption('select', tag)
    await table
    await texts('time').toEqual([text])
  }
  await page.clock.fastForward('01:00')
  await texts('time').toEqual(['6 წუთის წინ'])
  expect(problems()).toEqual([])
})
