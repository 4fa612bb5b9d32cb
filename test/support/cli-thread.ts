// The thread behind `cierzoInThread`. It runs the executable's own entry point for each request.
import { workerData } from 'node:worker_threads'

const { port, finished, executable } = workerData
let runs = 0

/** Takes the stream over for one run, and gives the chunks that will be written to it. */
function capture(stream, fd) {
  const chunks = []
  stream.removeAllListeners('error')
  Object.assign(stream, { fd, write: (chunk) => chunks.push(Buffer.from(chunk)) > 0 })
  return chunks
}

async function run(args) {
  const written = [capture(process.stdout, 1), capture(process.stderr, 2)]
  process.argv = [process.execPath, executable, ...args]
  process.exitCode = 0
  // A new address runs the entry point again, while all that it imports stays loaded.
  await import(`../../cli/main.js?run=${++runs}`)
  const [stdout, stderr] = written.map((chunks) => Buffer.concat(chunks).toString())
  return { status: process.exitCode, stdout, stderr }
}

port.on('message', async (args) => {
  port.postMessage(await run(args).catch((crash) => ({ crash })))
  Atomics.store(finished, 0, 1)
  Atomics.notify(finished, 0)
})
