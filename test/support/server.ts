import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { CIERZO } from './cli.js'

export const FREE_PORTS = ['--fix-port', '0', '--ws-port', '0', '--http-port', '0']

/**
 * Runs `cierzo serve --json` on free ports, with these further arguments, until the test ends.
 * Gives the ready line's ports, `log()` for standard error so far, and `stop(signal)`.
 */
export async function startServer(t, ...args) {
  const child = spawn(process.execPath, [CIERZO, 'serve', '--json', ...FREE_PORTS, ...args])
  let log = ''
  child.stderr.on('data', (text) => (log += text))
  const exited = once(child, 'close').then(([status]) => status)
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal)
    return exited
  }
  t.teardown(() => stop())
  const ready = await Promise.race([
    once(createInterface(child.stdout), 'line').then(([line]) => JSON.parse(line)),
    exited.then((status) => Promise.reject(new Error(`serve exited with ${status}: ${log}`))),
  ])
  return { ...ready, child, exited, stop, log: () => log }
}

/** A sandbox in continuous trading. */
export function startSandbox(t, ...args) {
  return startServer(t, '--sandbox', '--at', '2027-01-12 10:00', ...args)
}
