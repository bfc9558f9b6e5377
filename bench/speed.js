import { Bench } from 'tinybench'
import { median } from './median.js'
import { loadTables, SUITES } from './suites.js'

let checksum = 0

/** Reading a character makes the engine join a string's pieces, as any real use of it would. */
function consumeAll(inputs, call) {
  for (const input of inputs) {
    const result = call(input)
    checksum += typeof result === 'string' ? result.charCodeAt(result.length >> 1) : result
  }
}

/** The microseconds per call of each, over passes of all inputs, in the order given. */
function time(inputs, calls, options) {
  const bench = new Bench({ throws: true, ...options })
  for (const [index, call] of calls.entries())
    bench.add(String(index), () => consumeAll(inputs, call), { async: false })
  return bench.runSync().map((task) => (task.result.latency.p50 * 1000) / inputs.length)
}

const SURVEY = { time: 500, iterations: 3, warmupTime: 300, warmupIterations: 1 }
const TURN = { time: 30, iterations: 1, warmup: false }
const ALL_TURNS_MS = 5000
const LEAST_TURNS = 3

/** Takes short turns, so that a machine that speeds up or slows down does so for both. */
function takeTurns(inputs, calls) {
  const turns = []
  const end = performance.now() + ALL_TURNS_MS
  while (turns.length < LEAST_TURNS || performance.now() < end) turns.push(time(inputs, calls, TURN))
  return calls.map((_, index) => median(turns.map((turn) => turn[index])))
}

function measureSuite({ inputs, timewords, peers, ...suite }) {
  const [, ...surveyed] = time(inputs, [timewords, ...Object.values(peers)], SURVEY)
  const ranked = Object.keys(peers).map((name, index) => ({ name, micros: surveyed[index] }))
  // Any peer that drift could have kept from first place is timed again.
  const best = Math.min(...surveyed)
  const rivals = ranked.filter((peer) => peer.micros < 3 * best)
  const [micros, ...retimed] = takeTurns(inputs, [timewords, ...rivals.map(({ name }) => peers[name])])
  for (const [index, rival] of rivals.entries()) rival.micros = retimed[index]
  ranked.sort((a, b) => a.micros - b.micros)
  const ratio = ranked[0].micros / micros
  console.error(`${suite.work}: ${micros.toFixed(2)} µs, ${ratio.toFixed(1)}× ${ranked[0].name}`)
  return { ...suite, micros, peers: ranked, ratio }
}

/** The median microseconds per call, for timewords and each peer, in the suites whose name matches `filter`. */
export async function measureSpeed(filter = '') {
  await loadTables()
  const results = SUITES.filter(({ work }) => work.match(filter)).map(measureSuite)
  if (!Number.isFinite(checksum)) throw new Error('A call returned neither text nor a number.')
  return results
}
