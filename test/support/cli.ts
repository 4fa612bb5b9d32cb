import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const CIERZO = fileURLToPath(new URL('../../cli/main.js', import.meta.url))

/** Runs the executable to its end. */
export function cierzo(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CIERZO, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 120_000,
  })
  return { status, stdout, stderr }
}

export function jsonLines(text) {
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
}
