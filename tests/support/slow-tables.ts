import { definePlugin } from '../../packages/core/src'
import { tableOf } from '.'

/** A `loadLocale` whose tables come when a test calls `arrive[tag]()`, or fail at `fail[tag](error)`. */
export function slowTables() {
  const arrive = {}
  const fail = {}
  const slow = definePlugin({
    name: 'slow',
    methods: ['loadLocale'],
    setup: () => ({
      async loadLocale(tag) {
        await new Promise((resolve, reject) => {
          arrive[tag] = resolve
          fail[tag] = reject
        })
        this.addLocale(tableOf(tag))
      },
    }),
  })
  return { slow, arrive, fail }
}
