#!/usr/bin/env node
import { CommanderError } from 'commander'
import { InputError } from '../proto/input-error.js'
import { createProgram } from './program.js'

const FAILED = 1
const BAD_INPUT = 2

function exitStatus(error: unknown): number {
  // Commander has already printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT
  process.stderr.write(`cierzo: ${error instanceof Error ? error.message : String(error)}\n`)
  return error instanceof InputError ? BAD_INPUT : FAILED
}

// A reader such as `head` may leave early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  process.exit(error.code === 'EPIPE' ? 0 : exitStatus(error))
})

try {
  await createProgram().parseAsync()
} catch (error) {
  process.exitCode = exitStatus(error)
}
