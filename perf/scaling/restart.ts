import { mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { cancelCommand, type Command, orderCommand } from '../../core/commands.js'
import { DEFAULT_SETTINGS } from '../../core/settings.js'
import { Journal } from '../../persistence/journal.js'
import { LmdbStore } from '../../persistence/lmdb-store.js'
import { SnapshotFiles } from '../../persistence/snapshot/files.js'
import { recoverLatest } from '../../persistence/snapshot/recover.js'
import { encodeSnapshot } from '../../persistence/snapshot/snapshot.js'
import { marketDayAt, parseMadridTime } from '../../proto/madrid-time.js'
import { BenchError } from '../bench-error.js'
import { median } from '../measurement.js'
import type { Part } from '../part.js'
import { type Figure, judge } from '../results/format.js'
import { LOT, MARKET_TIME, MIDDLE } from '../workloads/workload.js'

/** It is listed throughout the longer history. */
const PRODUCT = 'GMES 2704'
const DAYS = [2, 20]
const ORDERS_PER_BATCH = 50
const RESTING = 1000
const HOURS_INTO_DAY = 10 * 3_600_000

function* ordersOfDay(count: number): Generator<Command> {
  const terms = { agent: 'A', product: PRODUCT, side: 'buy', price: MIDDLE, quantity: LOT } as const
  for (let id = 0; id < count; id++) {
    yield orderCommand({ ...terms, id: `${id}`, confirmed: true })
    if (id >= RESTING) yield cancelCommand({ agent: 'A', id: `${id - RESTING}` })
  }
}

/** As a kill leaves it: a snapshot in the middle of the last trading day, and the rest as a tail. */
async function writeHistory(directory: string, days: number, orders: number): Promise<void> {
  const store = new LmdbStore(directory, 'os')
  const { journal, market } = Journal.recover(store)
  const apply = (command: Command, time = market.time): void => {
    journal.recordCommand(command, time)
    market.apply(command, time)
  }
  market.listen((event, time) => {
    if (event.type === 'rejected') throw new BenchError(event.message)
    journal.recordEvent(event, time)
  })
  let day = marketDayAt(parseMadridTime(MARKET_TIME))
  apply({ type: 'configure', settings: { ...DEFAULT_SETTINGS, sandbox: true } }, day.start)
  for (let left = days; left > 0; day = marketDayAt(day.end)) {
    apply({ type: 'day', ...day }, day.start)
    apply({ type: 'agent', agent: 'A', portfolios: [], liquidityProvider: false, group: '' })
    if (!market.view.calendars.isTradingDay(day.day)) continue
    apply({ type: 'tick' }, day.start + HOURS_INTO_DAY)
    let isDue = --left === 0
    let sent = 0
    for (const command of ordersOfDay(orders)) {
      apply(command)
      if (++sent % ORDERS_PER_BATCH !== 0) continue
      await journal.commit()
      if (!isDue || sent < orders) continue
      await new SnapshotFiles(directory).write(journal.head.batch, encodeSnapshot(journal, market))
      isDue = false
    }
  }
  await journal.commit()
  await store.close()
}

/** In milliseconds. */
async function timeRestart(directory: string): Promise<number> {
  const start = performance.now()
  const store = new LmdbStore(directory, 'os')
  recoverLatest(directory, store, {
    warn(message) {
      throw new BenchError(message)
    },
  })
  const elapsed = performance.now() - start
  await store.close()
  return elapsed
}

export const restart: Part = async ({ scratch, commands, repeats }) => {
  const orders = Math.max(2 * RESTING, Math.floor(commands / 20))
  const directories = DAYS.map(() => mkdtempSync(join(scratch, 'cierzo-bench-')))
  const times = DAYS.map((): number[] => [])
  try {
    for (const [at, days] of DAYS.entries()) await writeHistory(directories[at], days, orders)
    for (let turn = 0; turn <= repeats; turn++) {
      for (const [at, directory] of directories.entries())
        times[at].push(await timeRestart(directory))
    }
  } finally {
    for (const directory of directories) rmSync(directory, { recursive: true, force: true })
  }
  // The first turn warms up.
  const medians = times.map((taken) => median(taken.slice(1)))
  const figures = DAYS.map((days, at): Figure => {
    return { name: `after ${days} days`, value: medians[at], unit: 'ms', better: 'lower' }
  })
  return {
    title: 'Recovery, by the length of the history',
    note: `Opening the journal, loading a snapshot and replaying half a day of ${orders} orders.`,
    settings: { commands },
    measurements: [{ name: 'Cierzo', role: 'cierzo', figures }],
    checks: [judge('Time with ten times the history', medians[1] / medians[0], 'at most', 2)],
  }
}
