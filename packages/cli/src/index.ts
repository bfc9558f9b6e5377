#!/usr/bin/env node
import { run } from './run'

// A closed pipe, as in `timewords < file | head`, is the reader's choice and no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
  process.exit()
})

run(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode
})
