import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { CIERZO } from './cli.js'

export const FREE_PORTS = ['--fix-port', '0', '--ws-port', '0', '--http-port', '0']
export const SANDBOX = ['--sandbox', '--at', '2027-01-12 10:00']

/**
 * Runs `cierzo serve --json` on free ports, with these further arguments, until the test ends.
 * Gives the ready line's ports, `log()` for standard error so far, and `stop(signal)`.
 */
export function startServer(t, ...args) {
  return startServerAs(t, [process.execPath, CIERZO], args)
}

/** The same, with the words that stand for `cierzo` in another installation or under another Node. */
export async function startServerAs(t, [program, ...words], args, env = process.env) {
  const child = spawn(program, [...words, 'serve', '--json', ...FREE_PORTS, ...args], { env })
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
  return startServer(t, ...SANDBOX, ...args)
}
