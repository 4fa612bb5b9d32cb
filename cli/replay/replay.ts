import { createHash } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import type { Market } from '../../core/market.js'
import { type BatchJournal, Sequencer } from '../../core/sequencer.js'
import type { Day, Instant } from '../../core/units.js'
import { formatMadridTime, marketDayAt } from '../../proto/madrid-time.js'
import type { OrderRow } from '../../proto/replay/order-file.js'
import { restingResult, resultOf } from '../../proto/replay/results.js'
import { quoted } from '../../proto/tables/messages.js'
import type { Config } from '../config.js'
import { FileIds } from './file-ids.js'
import { checkRoomForRows } from './heap.js'
import type { Printer } from './printer.js'

export interface ReplayParts {
  readonly market: Market
  readonly journal: BatchJournal
  readonly config: Pick<Config, 'settings' | 'agents'>
  readonly printer: Printer
  readonly onNewDay: (day: Day) => void
}

const IDLE_DAYS_PER_BATCH = 30
const ROWS_PER_HEAP_CHECK = 1024

/** The same file must give the same results, so each call's close follows from its name and hours. */
function repeatableDraw(range: number, subject: string): number {
  return createHash('sha256').update(subject).digest().readUInt32BE() % range
}

/** Drives the real sequencer and market from an order file, whose times are the clock. */
export class Replay {
  private readonly market: Market
  private readonly sequencer: Sequencer
  private readonly ids: FileIds
  private readonly failure = new AbortController()
  /** The products that rows have named. Only their prices are printed. */
  private readonly named = new Set<string>()
  private time: Instant = 0
  /** The line of the row last entered; 0 before the first. */
  private line = 0
  private rows = 0

  constructor(private readonly parts: ReplayParts) {
    const { market, journal, printer } = parts
    this.market = market
    this.ids = new FileIds(market)
    this.sequencer = new Sequencer({
      market,
      journal,
      clock: { now: () => this.time, dayAt: marketDayAt },
      // So a batch is the rows that one read of the file brings.
      defer: setImmediate,
      draw: repeatableDraw,
      onFailure: (error) => this.failure.abort(error),
    })
    this.sequencer.join({
      onEvent: (event, time) => {
        if (event.type === 'prices' && !this.named.has(event.product)) return
        const result = resultOf(this.ids.fromMarket(event), time, this.line)
        if (result !== undefined) printer.add(result)
      },
      seal: () => printer.seal(),
      release: () => printer.release(),
    })
  }

  /** Await what it gives, if anything, before the next row. Most rows need no waiting. */
  enter(row: OrderRow): Promise<void> | undefined {
    const isUsual = this.line !== 0 && row.time < this.market.dayEnd && !this.parts.printer.isFull
    if (!isUsual) return this.prepareFor(row).then(() => this.submit(row))
    this.submit(row)
    return undefined
  }

  /** Lets time pass to `until`, or else to the end of the last row's day. */
  async finish(until: Instant | undefined): Promise<void> {
    // With no row, a new market has no first day, and a stored one has no last row.
    if (this.market.dayEnd === 0 || (this.line === 0 && until === undefined)) return
    const end = until ?? this.market.dayEnd - 1
    await this.passDaysUpTo(end)
    this.tickAt(end)
  }

  /** Prints every open order, in the order of the file. */
  async printResting(): Promise<void> {
    const { printer } = this.parts
    for (const order of this.ids.resting()) {
      if (printer.isFull) await this.catchUp()
      printer.add(restingResult(order, this.market.time))
    }
  }

  /** Resolves once everything so far is stored and handed to the output. */
  async flush(): Promise<void> {
    const { signal } = this.failure
    signal.throwIfAborted()
    await new Promise<void>((resolve) => {
      signal.onabort = () => resolve()
      this.sequencer.whenDurable(resolve)
    })
    signal.throwIfAborted()
  }

  /** Keeps what is unstored or unread small, however slow the output's reader. */
  private async catchUp(): Promise<void> {
    await this.flush()
    await this.parts.printer.drained()
  }

  private async prepareFor(row: OrderRow): Promise<void> {
    if (this.line !== 0) return this.passDaysUpTo(row.time)
    this.configure(row)
    await this.passDaysUpTo(row.time)
    this.time = row.time
    for (const agent of this.parts.config.agents) this.sequencer.submit(agent)
  }

  /** A day at a time, so that years without a row are printed and stored as they pass. */
  private async passDaysUpTo(time: Instant): Promise<void> {
    const { market, parts } = this
    for (let days = 1; market.dayEnd !== 0 && market.dayEnd <= time; days++) {
      this.tickAt(market.dayEnd)
      parts.onNewDay(market.view.day)
      if (parts.printer.isFull || days % IDLE_DAYS_PER_BATCH === 0) await this.catchUp()
    }
    if (parts.printer.isFull) await this.catchUp()
  }

  private tickAt(time: Instant): void {
    this.time = time
    this.sequencer.submit({ type: 'tick' })
    this.failure.signal.throwIfAborted()
  }

  private submit(row: OrderRow): void {
    this.line = row.source.line
    if (++this.rows % ROWS_PER_HEAP_CHECK === 0) checkRoomForRows(this.market, this.line)
    this.time = row.time
    if (this.market.settings.sandbox) this.admit(row)
    else this.checkGroup(row)
    const { command, takes } = row
    this.sequencer.submit(command.type === 'order' ? this.ids.toMarket(command, takes) : command)
    const listing = this.market.listings.get(command.product)
    if (listing !== undefined) this.named.add(listing.product.code)
    this.failure.signal.throwIfAborted()
  }

  private configure({ time, source }: OrderRow): void {
    const { settings } = this.parts.config
    if (time < this.market.time) {
      const reached = `the data directory's market is already at ${formatMadridTime(this.market.time)}`
      throw source.error('time', `${reached}, which is later; use a new directory`)
    }
    if (this.market.dayEnd === 0 || !isDeepStrictEqual(settings, this.market.view.configured)) {
      this.sequencer.submitBeforeTimers({ type: 'configure', settings })
    }
  }

  private admit({ command: { agent }, group }: OrderRow): void {
    const known = this.market.agents.get(agent)
    if (known !== undefined && (group === '' || group === known.group)) return
    const { portfolios = [], liquidityProvider = true } = known ?? {}
    this.sequencer.submit({ type: 'agent', agent, portfolios, liquidityProvider, group })
  }

  private checkGroup({ command: { agent }, group, source }: OrderRow): void {
    if (group === '' || (this.market.agents.get(agent)?.group ?? group) === group) return
    const cause = `the configuration does not put ${quoted(agent)} in the group ${quoted(group)}`
    throw source.error('group', `${cause}; with --config, groups are declared there`)
  }
}
