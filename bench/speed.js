import { Bench } from 'tinybench'
import { SUITES } from './suites.js'

let checksum = 0

/** Reading a character makes the engine join a string's pieces, as any real use of it would. */
function consumeAll(inputs, call) {
  for (const input of inputs) {
    const result = call(input)
    checksum += typeof result === 'string' ? result.charCodeAt(result.length >> 1) : result
  }
}

/** The median microseconds per call, for timewords and each peer. One sample is a pass over all inputs. */
export function measureSpeed(filter = '') {
  const results = SUITES.filter(({ work }) => work.includes(filter)).map(
    ({ inputs, timewords, peers, ...suite }) => {
      const bench = new Bench({
        time: 1000,
        iterations: 3,
        warmupTime: 300,
        warmupIterations: 1,
        throws: true,
      })
      for (const [name, call] of Object.entries({ timewords, ...peers }))
        bench.add(name, () => consumeAll(inputs, call))
      const [own, ...others] = bench
        .runSync()
        .map((task) => ({ name: task.name, micros: (task.result.latency.p50 * 1000) / inputs.length }))
      others.sort((a, b) => a.micros - b.micros)
      console.error(
        `${suite.work}: ${own.micros.toFixed(2)} µs, ${(others[0].micros / own.micros).toFixed(1)}× ${others[0].name}`,
      )
      return { ...suite, micros: own.micros, peers: others, ratio: others[0].micros / own.micros }
    },
  )
  if (!Number.isFinite(checksum)) throw new Error('A call returned neither text nor a number.')
  return results
}
