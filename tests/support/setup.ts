import fc from 'fast-check'

// Seeded, so that a failure can be repeated. SEED=n RUNS=n explores further.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? 500) })
