import { transformSync } from '@babel/core'
import reactCompiler from 'babel-plugin-react-compiler'
import { expect, it } from 'vitest'
import { bundling, chromiumPages, NOW } from '../support/pages'

const open = chromiumPages()

const COMPONENTS = `
  import { useMemo } from 'react'
  import { useRelative, useTimewords } from 'timewords/react'
  function Method() {
    const { humanize } = useTimewords()
    return <p>{humanize({ hours: 2 })}</p>
  }
  function WholeCore() {
    const core = useTimewords()
    return <p>{useMemo(() => core.humanize({ hours: 3 }), [core])}</p>
  }
  function Hook() {
    return <p>{useRelative(${NOW - 60_000})}</p>
  }`

it('shows a table that arrives in components that React Compiler has memoized', async () => {
  const { code } = transformSync(COMPONENTS, {
    filename: 'components.jsx',
    configFile: false,
    parserOpts: { plugins: ['jsx'] },
    plugins: [[reactCompiler, { panicThreshold: 'all_errors' }]],
  })
  expect(code.match(/const \$ = _c\(/g)).toHaveLength(3)

  const { page, logs, texts, run } = await open('<main></main>')
  await run(
    `${code}
    import { createRoot } from 'react-dom/client'
    import { createCore } from 'timewords'
    import humanize from 'timewords/humanize'
    import { lazyLocales } from 'timewords/lazy-locales'
    import { TimewordsProvider } from 'timewords/react'
    const arrival = new Promise((resolve) => (window.arrive = resolve))
    const tables = lazyLocales({ ka: () => arrival.then(() => import('timewords/locales/ka')) })
    createRoot(document.querySelector('main')).render(
      <TimewordsProvider core={createCore().extend(humanize).extend(tables)} locale="ka">
        <Method /><WholeCore /><Hook />
      </TimewordsProvider>,
    )`,
    bundling('development'),
  )
  await texts('p').toEqual(['2 hours', '3 hours', '1 minute ago'])
  await page.evaluate('arrive()')
  await texts('p').toEqual(['2 საათი', '3 საათი', '1 წუთის წინ'])
  expect(logs).toEqual([])
})
