import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { BenchError } from '../bench-error.js'
import { VENUE_ID } from '../load/fix-session.js'
import type { Measured } from '../results/format.js'
import { LOGINS } from '../workloads/traffic.js'
import { MARKET_TIME } from '../workloads/workload.js'

const CIERZO = fileURLToPath(new URL('../../cli/main.js', import.meta.url))
const FLOOR = fileURLToPath(new URL('floor.js', import.meta.url))
/** Two agents send all of the orders, and half of them rest. */
export const LIMITS = { maxOpenOrders: 10_000_000 }
const START_TIMEOUT_MS = 30_000
const KEPT_LOG_CHARACTERS = 4000

/** A program that accepts FIX orders. */
export interface Venue {
  readonly name: string
  readonly role: Measured['role']
  /** The command that starts it afresh, with its data in `directory`. */
  command(directory: string): string[]
}

/** A venue that is listening. Only Cierzo has the WebSocket and HTTP ports. */
export interface RunningVenue {
  readonly fixPort: number
  readonly wsPort: number
  readonly httpPort: number
  readonly directory: string
}

function writeConfiguration(directory: string, settings: object): string {
  const path = join(directory, 'venue.yaml')
  writeFileSync(path, JSON.stringify({ limits: LIMITS, ...settings }))
  return path
}

/** For each byte that it echoes, it first commits `recordBytesPerByte()`. */
export function floorVenue(recordBytesPerByte: () => number): Venue {
  return {
    name: 'Echo and commit',
    role: 'floor',
    command: (directory) => [process.execPath, FLOOR, directory, String(recordBytesPerByte())],
  }
}

export function cierzoVenue(durability: 'disk' | 'os', settings: object = {}): Venue {
  return {
    name: `Cierzo, ${durability}`,
    role: 'cierzo',
    command: (directory) => [
      ...[process.execPath, CIERZO, 'serve', '--sandbox', '--json', '--at', MARKET_TIME],
      ...['--data', directory, '--durability', durability],
      ...['--config', writeConfiguration(directory, settings)],
      ...['--fix-port', '0', '--ws-port', '0', '--http-port', '0'],
    ],
  }
}

/** Only a checkout has the peers, so they are loaded only when asked for. */
export async function quickfixVenue(): Promise<Venue> {
  const { compileQuickfix, writeQuickfixSettings } = await import('../peers/quickfix.js')
  const program = compileQuickfix('perf/peers/acceptor.cpp')
  const sessions = LOGINS.map((login) => ({
    ConnectionType: 'acceptor',
    SenderCompID: VENUE_ID,
    TargetCompID: login,
    SocketAcceptPort: 0,
    UseDataDictionary: 'N',
  }))
  return {
    name: 'QuickFIX C++',
    role: 'peer',
    command: (directory) => [program, writeQuickfixSettings(directory, sessions)],
  }
}

/** Runs the venue in its own process and a new folder of `parent`, for as long as `use` takes. */
export async function withVenue<Result>(
  venue: Venue,
  parent: string,
  use: (running: RunningVenue) => Promise<Result>,
): Promise<Result> {
  const directory = mkdtempSync(join(parent, 'cierzo-bench-'))
  const [program, ...args] = venue.command(directory)
  const child = spawn(program, args)
  let log = ''
  child.stderr.on('data', (text: Buffer) => (log = `${log}${text}`.slice(-KEPT_LOG_CHARACTERS)))
  child.on('error', (error) => (log += error.message))
  const closed = new Promise((resolve) => child.on('close', resolve))
  const kill = (): boolean => child.kill('SIGKILL')
  const remove = (): void => rmSync(directory, { recursive: true, force: true })
  const abandon = (): void => {
    kill()
    remove()
  }
  process.on('exit', abandon)
  const timeout = setTimeout(kill, START_TIMEOUT_MS)
  try {
    const ready = await createInterface(child.stdout)[Symbol.asyncIterator]().next()
    clearTimeout(timeout)
    if (ready.done) throw new BenchError('It did not start.')
    return await use({ ...(JSON.parse(ready.value) as RunningVenue), directory })
  } catch (error) {
    if (!(error instanceof BenchError)) throw error
    throw new BenchError(`${venue.name}: ${error.message}\n${log}`.trimEnd())
  } finally {
    process.off('exit', abandon)
    kill()
    await closed
    remove()
  }
}
