import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads'

export const CIERZO = fileURLToPath(new URL('../../cli/main.js', import.meta.url))
const TIMEOUT_MS = 120_000

/** Runs the executable to its end. */
export function cierzo(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CIERZO, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: TIMEOUT_MS,
  })
  return { status, stdout, stderr }
}

function startThread() {
  const { port1: port, port2 } = new MessageChannel()
  const finished = new Int32Array(new SharedArrayBuffer(4))
  const workerData = { port: port2, finished, executable: CIERZO }
  new Worker(new URL('cli-thread.js', import.meta.url), {
    workerData,
    transferList: [port2],
  }).unref()
  return { port, finished }
}

let thread

/**
 * The same, in a thread that loads the program once, which is most of what a short command costs.
 * What concerns the process itself, such as its pipes, its locks or its ending, needs `cierzo`.
 */
export function cierzoInThread(...args) {
  const { port, finished } = (thread ??= startThread())
  Atomics.store(finished, 0, 0)
  port.postMessage(args)
  if (Atomics.wait(finished, 0, 0, TIMEOUT_MS) === 'timed-out')
    throw new Error(`cierzo ${args.join(' ')} did not end`)
  const { message } = receiveMessageOnPort(port)
  if (message.crash) throw message.crash
  return message
}

export function jsonLines(text) {
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
}
