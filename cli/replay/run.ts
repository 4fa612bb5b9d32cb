import { once } from 'node:events'
import { stat } from 'node:fs/promises'
import { Market } from '../../core/market.js'
import type { BatchJournal } from '../../core/sequencer.js'
import { DEFAULT_SETTINGS } from '../../core/settings.js'
import type { Instant } from '../../core/units.js'
import { InputError } from '../../proto/input-error.js'
import { parseMadridTime } from '../../proto/madrid-time.js'
import { type OrderRow, readOrderFile } from '../../proto/replay/order-file.js'
import type { Config } from '../config.js'
import { sandboxSettings, signerFiles } from '../invoicing.js'
import { JSON_LINES, Printer, TABLE } from './printer.js'
import { Replay, type ReplayParts } from './replay.js'

export interface ReplayFlags {
  readonly config?: string
  readonly data?: string
  readonly until?: string
  readonly json?: boolean
}

interface Storage {
  readonly market: Market
  readonly journal: BatchJournal
  close(): Promise<void> | void
}

type Setup = ReplayParts['config'] & Pick<Config, 'signer'>

const SANDBOX = { settings: sandboxSettings(DEFAULT_SETTINGS), agents: [] }
const RESTING_LINES_PER_WRITE = 1000

export async function runReplay(file: string, flags: ReplayFlags): Promise<void> {
  const until = flags.until === undefined ? undefined : readUntil(flags.until)
  const config = await readConfig(flags.config)
  if (flags.data !== undefined) await proofread(file, until)
  const storage = await openStorage(flags, config)
  const printer = new Printer(flags.json ? JSON_LINES : TABLE, process.stdout)
  try {
    const { market, journal } = storage
    const rows = readOrderFile(file, { until, warn })
    await play(new Replay({ market, journal, config, printer }), rows, until)
  } finally {
    await storage.close()
  }
  if (!flags.json && !printer.hasPrinted) process.stdout.write('No order was entered.\n')
}

async function play(replay: Replay, rows: AsyncIterable<OrderRow>, until?: Instant): Promise<void> {
  try {
    for await (const row of rows) {
      replay.enter(row)
      if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain')
    }
    replay.finish(until)
    await printResting(replay)
  } finally {
    // The rows above a faulty one have their results too.
    await replay.flush()
  }
}

async function printResting(replay: Replay): Promise<void> {
  const orders = replay.resting()
  for (let from = 0; from < orders.length; from += RESTING_LINES_PER_WRITE) {
    replay.printResting(orders.slice(from, from + RESTING_LINES_PER_WRITE))
    await replay.flush()
    if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain')
  }
}

function warn(message: string): void {
  process.stderr.write(`cierzo: warning: ${message}\n`)
}

function readUntil(text: string): Instant {
  try {
    return parseMadridTime(text)
  } catch (error) {
    throw error instanceof InputError ? new InputError(`--until: ${error.message}`) : error
  }
}

async function readConfig(file: string | undefined): Promise<Setup> {
  return file === undefined ? SANDBOX : (await import('../config.js')).loadConfig(file)
}

/** A journal cannot be taken back, so a faulty row must be found before the first is stored. */
async function proofread(file: string, until: Instant | undefined): Promise<void> {
  const found = await stat(file).catch(() => undefined)
  // A pipe can be read only once. Anything else that is no file gets the reader's own message.
  if (found?.isFIFO() || found?.isSocket() || found?.isCharacterDevice()) return
  const rows = readOrderFile(file, { until })[Symbol.asyncIterator]()
  while (!(await rows.next()).done);
}

async function openStorage(
  { data: directory, config }: ReplayFlags,
  setup: Setup,
): Promise<Storage> {
  if (directory === undefined) {
    const journal = { recordCommand() {}, recordEvent() {}, commit: () => undefined }
    return { market: new Market(), journal, close() {} }
  }
  const { openDataDirectory } = await import('../data-directory.js')
  const { sandbox } = setup.settings
  const signer = signerFiles(setup.signer, config)
  return openDataDirectory(directory, { durability: 'disk', sandbox, signer })
}
