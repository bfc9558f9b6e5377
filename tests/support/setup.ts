import { join } from 'node:path'
import fc from 'fast-check'
import { vi } from 'vitest'

// Tests and the generator name files from the root, also when vitest starts in a package.
process.chdir(join(import.meta.dirname, '../..'))

// Test files share a process. Each gets its own copy of the source, with empty caches, and an unchanged environment.
vi.resetModules()
vi.restoreAllMocks()
vi.unstubAllEnvs()
vi.unstubAllGlobals()
vi.useRealTimers()

// Seeded, so that a failure can be repeated. SEED=n RUNS=n explores further.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? 500) })
