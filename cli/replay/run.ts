import { fstatSync } from 'node:fs'
import { stat } from 'node:fs/promises'
import { DEFAULT_SETTINGS } from '../../core/settings.js'
import { type OrderFileOptions, readOrderFile } from '../../proto/replay/order-file.js'
import type { Config } from '../config.js'
import { sandboxSettings, signerFiles } from '../invoicing.js'
import { timeFlag } from '../time-flags.js'
import { JSON_LINES, TABLE } from './formats.js'
import { Printer } from './printer.js'
import { Replay, type ReplayParts } from './replay.js'
import { Status } from './status.js'
import { noStorage, openStorage, type Storage } from './storage.js'

export interface ReplayFlags {
  readonly config?: string
  readonly data?: string
  readonly until?: string
  readonly json?: boolean
}

type Setup = ReplayParts['config'] & Pick<Config, 'signer'>

const SANDBOX = { settings: sandboxSettings(DEFAULT_SETTINGS), agents: [] }

export async function runReplay(file: string, flags: ReplayFlags): Promise<void> {
  const { isTTY, fd } = process.stdout
  const status = new Status(
    process.stderr,
    isTTY ? 'screen' : fstatSync(fd).isFIFO() ? 'pipe' : 'file',
  )
  try {
    await replayFile(file, flags, status)
  } finally {
    status.end()
  }
}

async function replayFile(file: string, flags: ReplayFlags, status: Status): Promise<void> {
  const until = flags.until === undefined ? undefined : timeFlag('--until', flags.until)
  const config = await readConfig(flags.config)
  // A journal cannot be taken back, so a faulty row must be found before the first is stored.
  const checksFirst = flags.data !== undefined && !(await isPipe(file))
  const warned = { until, warn: status.warn }
  if (checksFirst) await readOrderFile(file, warned, () => void status.countRow())
  const storage = await storageFor(flags, config, status)
  const format = flags.json ? JSON_LINES : TABLE
  const printer = new Printer(format, process.stdout, () => status.beforeResults())
  try {
    const { market, journal } = storage
    const onNewDay: ReplayParts['onNewDay'] = (day) => status.countDay(day)
    const replay = new Replay({ market, journal, config, printer, onNewDay })
    await play(replay, file, checksFirst ? { until } : warned, status)
    await storage.snapshot()
  } finally {
    await storage.close()
  }
  status.end()
  printer.checkOutput()
  if (!flags.json && !printer.hasResults) process.stdout.write('No order was entered.\n')
}

async function play(
  replay: Replay,
  file: string,
  options: OrderFileOptions,
  status: Status,
): Promise<void> {
  status.beginReplay()
  try {
    await readOrderFile(file, options, (row) => {
      status.countRow()
      return replay.enter(row)
    })
    await replay.finish(options.until)
    await replay.printResting()
  } finally {
    // The rows above a faulty one have their results too.
    await replay.flush()
  }
}

async function readConfig(file: string | undefined): Promise<Setup> {
  return file === undefined ? SANDBOX : (await import('../config.js')).loadConfig(file)
}

/** A pipe can be read only once. Anything else that is no file gets the reader's own message. */
async function isPipe(file: string): Promise<boolean> {
  const found = await stat(file).catch(() => undefined)
  return found !== undefined && (found.isFIFO() || found.isSocket() || found.isCharacterDevice())
}

async function storageFor(flags: ReplayFlags, setup: Setup, { warn }: Status): Promise<Storage> {
  const { data } = flags
  if (data === undefined) return noStorage()
  // Other commands end when their output does. Half a file cannot be resumed, so this one goes on.
  process.stdout.removeAllListeners('error')
  const signer = signerFiles(setup.signer, flags.config)
  return openStorage(data, { sandbox: setup.settings.sandbox, signer }, warn)
}
