import { readFileSync } from 'node:fs'
import { compile } from 'svelte/compiler'
import { describe, expect, it } from 'vitest'
import { compileScript, parse } from 'vue/compiler-sfc'
import { fromEngines } from '../support'
import { bundling, chromiumPages, NOW, serve } from '../support/pages'

const open = chromiumPages()

const documented = (language) =>
  new RegExp(`\`\`\`${language}\n([\\s\\S]+?)\`\`\``).exec(
    readFileSync(fromEngines('../../docs/frameworks.md'), 'utf8'),
  )[1]

/** Lets a bundle import `App`, whose compiled code this is. */
const providing = (contents) => ({
  name: 'app',
  setup(build) {
    build.onResolve({ filter: /^App$/ }, ({ path }) => ({ path, namespace: 'app' }))
    build.onLoad({ filter: /^App$/, namespace: 'app' }, () => ({ contents, resolveDir: fromEngines('.') }))
  },
})

const templateParseOptions = { isCustomElement: (tag) => tag.startsWith('tw-') }

const VUE = {
  compile: (source, ssr) =>
    compileScript(parse(source, { templateParseOptions }).descriptor, {
      id: 'app',
      inlineTemplate: true,
      templateOptions: { ssr, compilerOptions: templateParseOptions },
    }).content,
  server: `
    import { createSSRApp } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    Date.now = null
    renderToString(createSSRApp(App, props)).then(console.log)`,
  client: `
    import { createSSRApp } from 'vue'
    Object.assign(globalThis, { __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true })
    Promise.resolve(window.ready).then(() => (window.app = createSSRApp(App, props)).mount('main'))`,
}

const SVELTE = {
  compile: (source, ssr) => compile(source, { generate: ssr ? 'server' : 'client', dev: false }).js.code,
  server: `
    import { render } from 'svelte/server'
    Date.now = () => ${NOW}
    console.log(render(App, { props }).body)`,
  client: `
    import { hydrate } from 'svelte'
    hydrate(App, { target: document.querySelector('main'), props })`,
}

/** Renders a component on a server, whose process must end by itself, and shows that five minutes later. */
async function served(framework, component, props = {}, setUp = '') {
  const start = `import App from 'App'; const props = ${JSON.stringify(props)}; ${setUp}`
  const options = (ssr) =>
    bundling('development', { plugins: [providing(framework.compile(component, ssr))] })
  const html = await serve(`${start}; ${framework.server}`, options(true))
  const opened = await open(`<main>${html}</main>`, NOW + 300_000)
  const click = () => opened.page.evaluate("document.querySelector('button').click()")
  return { ...opened, click, hydrate: () => opened.run(`${start}; ${framework.client}`, options(false)) }
}

const ELEMENTS = `
  import core from 'timewords/all'
  import { defineElements } from 'timewords/element'
  defineElements(core)`

describe('Vue', () => {
  it("hydrates the docs' component, which then ticks", async () => {
    const { page, logs, texts, hydrate } = await served(VUE, documented('vue'), { createdAt: NOW })
    await texts('time').toEqual(['June 15, 2026'])
    await hydrate()
    await texts('time').toEqual(['5 minutes ago'])
    await page.clock.runFor('01:00')
    await texts('time').toEqual(['6 minutes ago'])
    expect(logs).toEqual([])
  })

  it('follows refs and getters, and renders a language that the browser lacks', async () => {
    const { page, logs, texts, hydrate, click } = await served(
      VUE,
      `<script setup>
        import core from 'timewords/all'
        import { provideTimewords, useCountdown, useDuration, useElapsed, useRelative } from 'timewords/vue'
        import { ref } from 'vue'
        const [locale, since, completed] = [ref('ka'), ref(${NOW - 60_000}), ref(0)]
        provideTimewords({ core, locale, serverNow: '2026-06-15T12:00' })
        const labels = [
          useRelative(since),
          useElapsed(() => since.value, () => ({ maxUnits: 1 })),
          useCountdown('2026-06-16T00:06', { onComplete: () => completed.value++ }),
          useDuration({ start: '2026-03-08', end: '2026-04-06' }, { units: ['hours'] }),
          completed,
        ]
      </script>
      <template>
        <p v-for="label in labels">{{ label }}</p>
        <button @click="locale = 'de'; since -= 3_600_000" />
      </template>`,
      {},
      "import core from 'timewords/all'; if (globalThis.window) window.ready = core.loadLocale('ka')",
    )
    await texts('p').toEqual(['1 წუთის წინ', '1 წუთი', '12:06:00', '696 საათი', '0'])
    await hydrate()
    await texts('p').toEqual(['6 წუთის წინ', '6 წუთი', '1:00', '697 საათი', '0'])
    await page.clock.runFor('01:00')
    await texts('p').toEqual(['7 წუთის წინ', '7 წუთი', '0:00', '697 საათი', '1'])
    await click()
    await texts('p').toEqual(['vor 1 Stunde', '1 Stunde', '0:00', '697 Stunden', '1'])
    expect(logs).toEqual([])
  })

  it('binds values to the elements, and keeps its own nodes in them', async () => {
    const { logs, texts, hydrate, click, run } = await served(
      VUE,
      `<script setup>
        import { ref } from 'vue'
        const step = ref(0)
      </script>
      <template>
        <tw-relative :datetime="new Date(${NOW} - step * 60_000)"><b v-if="step % 2">odd</b> step {{ step }}</tw-relative>
        <tw-duration :value="step * 90_000" :max-units="step || undefined" />
        <button @click="step++" />
      </template>`,
    )
    await hydrate()
    await run(ELEMENTS)
    await click()
    await texts('tw-relative, tw-duration').toEqual(['6 minutes ago', '2 minutes'])
    await click()
    await texts('tw-relative, tw-duration').toEqual(['7 minutes ago', '3 minutes'])
    expect(logs).toEqual([])
  })
})

describe('Svelte', () => {
  it("hydrates the docs' component, which then ticks", async () => {
    const { page, logs, texts, hydrate } = await served(SVELTE, documented('svelte'), { createdAt: NOW })
    await texts('time').toEqual(['now'])
    await hydrate()
    await texts('time').toEqual(['5 minutes ago'])
    await page.clock.runFor('01:00')
    await texts('time').toEqual(['6 minutes ago'])
    expect(logs).toEqual([])
  })

  it('follows its state with stores and with the elements', async () => {
    const { page, logs, texts, hydrate, click, run } = await served(
      SVELTE,
      `<script>
        import { derived } from 'svelte/store'
        import core from 'timewords/all'
        import { countdownStore, elapsedStore } from 'timewords/live'
        let since = $state(${NOW})
        let completed = $state(0)
        const uptime = $derived(elapsedStore(since, { core, format: 'clock' }))
        const left = derived(countdownStore(${NOW + 360_000}, { core, onComplete: () => completed++ }), (text) => '-' + text)
      </script>
      <p>{$uptime}</p><p>{$left}</p><p>{completed}</p>
      <tw-relative datetime={new Date(since)}>{#if completed}<b>done</b>{/if} {since}</tw-relative>
      <button onclick={() => (since -= 3_600_000)}>earlier</button>`,
    )
    await texts('p').toEqual(['0:00', '-6:00', '0'])
    await hydrate()
    await run(ELEMENTS)
    await texts('p, tw-relative').toEqual(['5:00', '-1:00', '0', '5 minutes ago'])
    await page.clock.runFor('01:00')
    await click()
    await texts('p, tw-relative').toEqual(['1:06:00', '-0:00', '1', '1 hour ago'])
    expect(logs).toEqual([])
  })
})
