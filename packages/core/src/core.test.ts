import { afterEach, describe, expect, it, vi } from 'vitest'
import { errorOf } from '../../../tests/support'
import { createCore, definePlugin, TimewordsError } from '.'
import { report } from './report'

function probe(name = 'probe') {
  const setup = vi.fn(() => ({
    settings() {
      return this.settings
    },
    tags() {
      return this.tables().map((table) => table.tag)
    },
    complain(message) {
      this.report(new TimewordsError('invalid-duration', message))
    },
  }))
  return definePlugin({ name, methods: ['settings', 'tags', 'complain'], setup })
}

const table = (tag) => ({
  tag,
  plural: () => 'other',
  numbers: { digits: '0123456789' },
  lists: { long: {} },
})

afterEach(() => vi.restoreAllMocks())

describe('extend', () => {
  it('adds methods to that core alone, and returns it', () => {
    const core = createCore({ locale: 'de' })
    expect(core.extend(probe())).toBe(core)
    const { settings } = core
    expect(settings().locale).toBe('de')
    expect(createCore().settings).toBeUndefined()
  })

  it('works on a frozen core, and lets a method be replaced', () => {
    expect(Object.freeze(createCore().extend(probe())).tags()).toEqual([])
    const core = createCore().extend(probe())
    core.tags = () => 'stub'
    expect([core.tags(), core.with({}).tags()]).toEqual(['stub', []])
  })

  it('can be repeated', () => {
    const plugin = probe()
    createCore().extend(plugin).extend(plugin).lazyLoad(plugin).settings()
    expect(plugin.setup).toHaveBeenCalledOnce()
  })

  it.each(['tags', 'extend', 'with'])('refuses a second claim to %s, and installs nothing of it', (name) => {
    const core = createCore().extend(probe())
    const rival = definePlugin({ name: 'rival', methods: ['fresh', name], setup: () => ({}) })
    expect(errorOf(() => core.extend(rival))).toMatchObject({
      code: 'invalid-option',
      message: expect.stringContaining(name),
    })
    expect(core.fresh).toBeUndefined()
  })

  it.each([undefined, null, {}, () => {}, { name: 'hollow', methods: ['a'], setup: () => ({}) }])(
    'refuses %s',
    (plugin) => {
      expect(errorOf(() => createCore().extend(plugin)).code).toBe('invalid-option')
    },
  )
})

describe('a mini plugin', () => {
  const saying = (name, methods) =>
    definePlugin({ name, methods, setup: () => Object.fromEntries(methods.map((key) => [key, () => name])) })
  const mini = saying('talk/mini', ['say'])
  const full = saying('talk', ['say', 'shout'])

  it.each([
    ['extend', (core) => core.extend(full)],
    ['lazyLoad', (core) => core.lazyLoad(full)],
    ['an import', (core) => core.lazyLoad(async () => full)],
  ])('gives way to the full one through %s, in views and detached methods too', async (_, add) => {
    const core = createCore().extend(mini)
    const view = core.with({})
    const { say } = view
    expect([core.say(), say()]).toEqual(['talk/mini', 'talk/mini'])
    await add(core)
    expect([say(), view.say(), core.say(), view.shout()]).toEqual(['talk', 'talk', 'talk', 'talk'])
  })

  it('changes nothing after the full one', () => {
    expect(createCore().extend(full).extend(mini).lazyLoad(mini).say()).toBe('talk')
  })

  it('is replaced by a plugin of any name that says so, in either order', () => {
    const other = { ...saying('other', ['say']), replaces: ['talk/mini'] }
    expect([
      createCore().extend(mini).extend(other).say(),
      createCore().extend(other).extend(mini).say(),
    ]).toEqual(['other', 'other'])
  })

  it('provides its values until the full one does', () => {
    const asker = definePlugin({
      name: 'asker',
      methods: ['ask'],
      setup: () => ({
        ask(name) {
          return this.provided(name)
        },
      }),
    })
    const [small, large] = [mini, full].map((plugin) => ({ ...plugin, provides: { level: plugin.name } }))
    const core = createCore().extend(asker).extend(small)
    const view = core.with({})
    expect([view.ask('level'), view.ask('other')]).toEqual(['talk/mini', undefined])
    core.extend(large).extend(small)
    expect(view.ask('level')).toBe('talk')
  })

  it('does not give way to a stranger', () => {
    const core = createCore().extend(mini)
    expect(errorOf(() => core.extend(saying('other', ['say']))).code).toBe('invalid-option')
  })
})

it('takes plugins and tables as `require` gives them', () => {
  const core = createCore().extend({ default: probe() })
  expect(core.addLocale({ default: { default: table('ka') } }).tags()).toEqual(['ka'])
})

describe('lazyLoad', () => {
  it('sets a plugin up at the first call, once for all views', () => {
    const plugin = probe()
    const core = createCore().lazyLoad(plugin)
    const { settings } = core
    expect(plugin.setup).not.toHaveBeenCalled()
    expect(settings().locale).toBe('en')
    expect(core.with({ locale: 'fr' }).settings().locale).toBe('fr')
    expect(plugin.setup).toHaveBeenCalledOnce()
  })

  it('shares one import, and gives each view back to its caller', async () => {
    const load = vi.fn(async () => ({ default: probe() }))
    const core = createCore()
    const view = core.with({ locale: 'fr' })
    const [first, second] = await Promise.all([core.lazyLoad(load), view.lazyLoad(load)])
    expect(first).toBe(core)
    expect(second.settings().locale).toBe('fr')
    expect(load).toHaveBeenCalledOnce()
  })

  it('can be retried after a failure', async () => {
    const cause = new Error('offline')
    const load = vi.fn().mockRejectedValueOnce(cause).mockResolvedValue(probe())
    const core = createCore()
    await expect(core.lazyLoad(load)).rejects.toMatchObject({
      name: 'TimewordsError',
      code: 'load-failed',
      cause,
    })
    expect((await core.lazyLoad(load)).tags()).toEqual([])
  })
})

describe('with', () => {
  it('changes only the settings given', () => {
    const core = createCore({ locale: 'de', timeZone: 'UTC' }).extend(probe())
    expect(core.with({ locale: undefined, timeZone: '+01:00' }).settings()).toMatchObject({
      locale: 'de',
      timeZone: '+01:00',
    })
    expect(core.settings().timeZone).toBe('UTC')
  })

  it('shares plugins and tables, also those added later', () => {
    const core = createCore()
    const view = core.with({})
    core.extend(probe()).addLocale(table('ka'))
    view.addLocale(table('is')).addLocale(table('ka'))
    expect(view.tags()).toEqual(['ka', 'is'])
    expect(core.tags()).toEqual(['ka', 'is'])
  })
})

describe('onError', () => {
  it('warns once per cause, across views', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const core = createCore().extend(probe())
    for (const message of ['a', 'b', 'a']) core.with({}).complain(message)
    expect(warn.mock.calls).toEqual([['timewords: a'], ['timewords: b']])
  })

  it('throws, or calls a function every time', () => {
    const onError = vi.fn()
    const core = createCore({ onError }).extend(probe())
    core.complain('a')
    core.complain('a')
    expect(onError).toHaveBeenCalledTimes(2)
    expect(() => core.with({ onError: 'throw' }).complain('a')).toThrow(TimewordsError)
  })

  it('is checked at once, like a table', () => {
    expect(errorOf(() => createCore({ onError: 'ignore' })).code).toBe('invalid-option')
    expect(errorOf(() => createCore().addLocale({ tag: 'ka' })).code).toBe('invalid-option')
  })
})

it('remembers only a thousand warnings', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const warned = new Set()
  for (const cause of [0, ...Array(1001).keys(), 0])
    report(new TimewordsError('syntax', `${cause}`), 'warn', warned)
  expect([warn.mock.calls.length, warned.size]).toEqual([1002, 2])
  warn.mockRestore()
})
