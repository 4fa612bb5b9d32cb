import { constants } from 'node:os'
import { CommanderError } from 'commander'
import { BenchError } from './bench-error.js'
import { benchCommand } from './bench.js'

// Unlike death by a signal, an exit lets a running venue be stopped and its data removed.
for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]))
}

try {
  await benchCommand().exitOverride().parseAsync()
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2
  } else if (error instanceof BenchError) {
    console.error(error.message)
    process.exitCode = 1
  } else {
    throw error
  }
}
