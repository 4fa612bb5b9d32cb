import { createHash } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import type { OrderView } from '../../core/events.js'
import type { Market } from '../../core/market.js'
import { type BatchJournal, Sequencer } from '../../core/sequencer.js'
import type { Instant } from '../../core/units.js'
import { formatMadridTime, marketDayAt } from '../../proto/madrid-time.js'
import type { OrderRow } from '../../proto/replay/order-file.js'
import { restingResult, resultOf } from '../../proto/replay/results.js'
import { quoted } from '../../proto/tables/messages.js'
import type { Config } from '../config.js'
import { FileIds } from './file-ids.js'
import type { Printer } from './printer.js'

export interface ReplayParts {
  readonly market: Market
  readonly journal: BatchJournal
  readonly config: Pick<Config, 'settings' | 'agents'>
  readonly printer: Printer
}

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

  enter(row: OrderRow): void {
    if (this.line === 0) this.begin(row)
    this.line = row.source.line
    this.time = row.time
    if (this.market.settings.sandbox) this.admit(row)
    else this.checkGroup(row)
    const { command, takes } = row
    this.sequencer.submit(command.type === 'order' ? this.ids.toMarket(command, takes) : command)
    if (this.market.listings.has(command.product)) this.named.add(command.product)
    this.failure.signal.throwIfAborted()
  }

  /** Lets time pass to `until`, or else to the end of the last row's day. */
  finish(until: Instant | undefined): void {
    // With no row, a new market has no first day, and a stored one has no last row.
    if (this.market.dayEnd === 0 || (this.line === 0 && until === undefined)) return
    this.time = until ?? this.market.dayEnd - 1
    this.sequencer.submit({ type: 'tick' })
  }

  /** Every open order, in the order of the file. */
  resting(): OrderView[] {
    return this.ids.resting()
  }

  printResting(orders: readonly OrderView[]): void {
    for (const order of orders) this.parts.printer.add(restingResult(order, this.market.time))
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

  private begin({ time, source }: OrderRow): void {
    const { settings, agents } = this.parts.config
    if (time < this.market.time) {
      const reached = `the data directory's market is already at ${formatMadridTime(this.market.time)}`
      throw source.error('time', `${reached}, which is later; use a new directory`)
    }
    if (this.market.dayEnd === 0 || !isDeepStrictEqual(settings, this.market.view.configured)) {
      this.sequencer.submitBeforeTimers({ type: 'configure', settings })
    }
    this.time = time
    for (const agent of agents) this.sequencer.submit(agent)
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
