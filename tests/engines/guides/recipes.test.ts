import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { compileScript, parse } from 'vue/compiler-sfc'
import { bundle, fromEngines } from '../support'
import { documentedFiles, writeRecipe } from '../support/docs'
import { bundling, chromiumPages, NOW } from '../support/pages'

const open = chromiumPages()

/** Runs a module that may await at its top level. */
async function openWith(html, source, options) {
  const opened = await open(html)
  const content = await bundle(source, bundling('development', { format: 'esm', ...options }))
  await opened.page.addScriptTag({ type: 'module', content })
  return opened
}

const renderReact = (heading, file, element) =>
  openWith(
    '<main></main>',
    `${documentedFiles('recipes.md', heading)[file]}
    import { createRoot } from 'react-dom/client'
    createRoot(document.querySelector('main')).render(${element})`,
  )

it('shows the age of a post in one unit, with long words for screen readers', async () => {
  const element = `<PostAge createdAt={${NOW - 300_000}} />`
  const { page, logs, texts } = await renderReact('The age of a post in a feed', 'PostAge.jsx', element)
  await texts('span').toEqual(['5m', '5 minutes'])
  await page.clock.fastForward('03:00:00')
  await texts('span').toEqual(['3h', '3 hours'])
  expect(logs).toEqual([])
})

it('reads a duration input, or shows what is wrong', async () => {
  const { page, logs, texts } = await renderReact(
    'A duration input with an error message',
    'DurationInput.jsx',
    '<DurationInput onChange={(value) => (window.value = value)} />',
  )
  for (const [text, message, value] of [
    ['1h 30m', '1 hour and 30 minutes', 5_400_000],
    ['5 parsecs', 'Use a unit such as h or min.'],
    ['1:30', '1 hour and 30 minutes', 5_400_000],
    ['1y 6m', 'Write the full name of the unit.'],
    ['90', '1 hour and 30 minutes', 5_400_000],
    ['1-2 hours', 'Enter a duration such as 1h 30m.'],
    ['an hour and a half', '1 hour and 30 minutes', 5_400_000],
    ['-5m', 'Enter a duration that is longer than zero.'],
    ['', ''],
  ]) {
    await page.fill('input', text)
    await texts('output').toEqual([message])
    expect(await page.evaluate('window.value')).toBe(value)
    expect(await page.getAttribute('input', 'aria-invalid')).toBe(`${text !== '' && !value}`)
  }
  expect(logs).toEqual([])
})

it('reads the time of a reminder, or shows what is wrong', async () => {
  const { page, logs, texts } = await renderReact(
    'A "remind me" field',
    'RemindMe.jsx',
    '<RemindMe onChange={(date) => (window.value = date?.toISOString())} />',
  )
  // In the page's time zone, it is the start of Tuesday, 16 June.
  for (const [text, message, value] of [
    ['in 2 hours', 'today at 2:00 AM', '2026-06-15T14:00:00.000Z'],
    ['at 5', 'Be more exact, as in "tomorrow at 9am".'],
    ['tomorrow at 9am', 'tomorrow at 9:00 AM', '2026-06-16T21:00:00.000Z'],
    ['Feb 30', 'This date or time does not exist.'],
    ['Friday 3pm', 'this Friday at 3:00 PM', '2026-06-19T03:00:00.000Z'],
    ['yesterday', 'Enter a time in the future.'],
    ['20 minutes', 'today at 12:20 AM', '2026-06-15T12:20:00.000Z'],
    ['in 5 parsecs', 'Enter a time such as "in 2 hours".'],
    ['', ''],
  ]) {
    await page.fill('input', text)
    await texts('output').toEqual([message])
    expect(await page.evaluate('window.value')).toBe(value)
  }
  expect(logs).toEqual([])
})

it('changes a sentence and its label in one render, with no i18n library', async () => {
  const { page, logs, texts } = await openWith(
    '<main></main>',
    `${documentedFiles('react.md', 'Changing the locale')['Post.jsx']}
    import { createRoot } from 'react-dom/client'
    const main = document.querySelector('main')
    window.seen = new Set()
    new MutationObserver(() => seen.add(main.querySelector('p').textContent))
      .observe(main, { subtree: true, childList: true, characterData: true })
    createRoot(main).render(<Post createdAt={${NOW - 300_000}} />)`,
  )
  await page.getByRole('button', { name: 'ქართული' }).dispatchEvent('click')
  await texts('p').toEqual(['შეიქმნა 5 წუთის წინ'])
  expect(await page.evaluate('[...seen]')).toEqual(['Created 5 minutes ago', 'შეიქმნა 5 წუთის წინ'])
  expect(logs).toEqual([])
})

it('writes the sentences that the i18next recipe shows', async () => {
  const recipe = documentedFiles('recipes.md', 'Sentences with i18next')['i18n.js']
  const CALL_AND_RESULT = /^(.+) \/\/ "(.+)"$/gm
  const expected = [...recipe.matchAll(CALL_AND_RESULT)].map(([, , result]) => result)
  expect(expected).toHaveLength(4)
  const { logs, texts } = await openWith(
    '',
    recipe.replace(CALL_AND_RESULT, "document.body.appendChild(document.createElement('p')).append($1)"),
  )
  await texts('p').toEqual(expected)
  expect(logs).toEqual([])
})

const vueFiles = {
  name: 'vue',
  setup(build) {
    build.onLoad({ filter: /\.vue$/ }, ({ path }) => ({
      contents: compileScript(parse(readFileSync(path, 'utf8')).descriptor, {
        id: path,
        inlineTemplate: true,
      }).content,
    }))
  },
}

it('keeps a vue-i18n sentence current in three languages', async () => {
  const main = JSON.stringify(`${writeRecipe('Sentences with vue-i18n')}/main.js`)
  const { page, logs, texts } = await openWith('<div id="app"></div>', `import ${main}`, {
    plugins: [vueFiles],
    banner: {
      js: 'window.__VUE_OPTIONS_API__ = window.__VUE_PROD_DEVTOOLS__ = window.__VUE_PROD_HYDRATION_MISMATCH_DETAILS__ = false',
    },
  })
  await texts('p').toEqual(['Created 5 minutes ago'])
  await page.getByRole('button', { name: 'ka' }).dispatchEvent('click')
  await texts('p').toEqual(['შეიქმნა 5 წუთის წინ'])
  await page.getByRole('button', { name: 'de' }).dispatchEvent('click')
  await texts('p').toEqual(['Erstellt vor 5 Minuten'])
  await page.clock.fastForward('01:00')
  await texts('p').toEqual(['Erstellt vor 6 Minuten'])
  expect(logs).toEqual([])
})

it('formats with the Angular pipes, of which only the live one updates', async () => {
  const post = `${writeRecipe('An Angular pipe')}/post.ts`
  const tsc = [
    fromEngines('../../node_modules/typescript/bin/tsc'),
    post,
    '--noEmit',
    '--strict',
    '--skipLibCheck',
  ]
  const flags = '--experimentalDecorators --target es2022 --module preserve'.split(' ')
  expect(spawnSync(process.execPath, [...tsc, ...flags], { encoding: 'utf8' })).toMatchObject({
    stdout: '',
    status: 0,
  })

  const { page, logs, texts } = await openWith(
    '<app-post></app-post>',
    `import '@angular/compiler'
    import { bootstrapApplication } from '@angular/platform-browser'
    import { Post } from ${JSON.stringify(post)}
    bootstrapApplication(Post)`,
    { tsconfigRaw: { compilerOptions: { experimentalDecorators: true } } },
  )
  await texts('p').toEqual(['vor 5 Minuten', '5 minutes ago'])
  // Angular renders from a timer of its own, so the clock must run a little longer than a minute.
  await page.clock.runFor('01:01')
  await texts('p').toEqual(['vor 5 Minuten', '6 minutes ago'])
  expect(logs).toEqual(['Angular is running in development mode.'])
})
