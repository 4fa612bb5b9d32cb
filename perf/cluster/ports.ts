import { randomInt } from 'node:crypto'
import { createServer } from 'node:net'
import { BenchError } from '../bench-error.js'

export const LOOPBACK = '127.0.0.1'
/** Below the ports that the system hands out, so that none is taken while its server is down. */
const [FIRST_PORT, END_PORT] = [20_000, 32_000]
const ATTEMPTS = 100

const given = new Set<number>()

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer().on('error', () => resolve(false))
    server.listen(port, LOOPBACK, () => server.close(() => resolve(true)))
  })
}

/** For a server that others must be told of before it starts, or that restarts on the same port. */
export async function freePort(): Promise<number> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const port = randomInt(FIRST_PORT, END_PORT)
    if (given.has(port)) continue
    given.add(port)
    if (await isFree(port)) return port
  }
  throw new BenchError(`No free port was found from ${FIRST_PORT} to ${END_PORT}.`)
}
