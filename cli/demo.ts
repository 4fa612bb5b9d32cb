import { relative } from 'node:path'
import { Calendars } from '../core/calendar/calendars.js'
import { formatDay } from '../core/calendar/days.js'
import { instantAt, type MarketDay } from '../core/calendar/market-day.js'
import type { MarketEvent } from '../core/events.js'
import type { Participant } from '../core/sequencer.js'
import { DEFAULT_SETTINGS } from '../core/settings.js'
import { formatPrice, type Instant } from '../core/units.js'
import { formatMadridTime, marketDayAt, marketDayOn } from '../proto/madrid-time.js'
import { samplePath } from './commands/help.js'
import { Bots } from './serve/bots.js'
import { planVenue, type ServeOptions, type VenuePlan } from './serve/plan.js'
import { stopRequested } from './serve/signals.js'
import { type RunningVenue, startVenue } from './serve/venue.js'
import { createLog } from '../gateway/metrics/log.js'
import { printable } from './table.js'

/** Prints auction results and continuous trades, once they are durable. */
class Ticker implements Participant {
  private lines: string[] = []
  private sealed: string[] = []

  onEvent(event: MarketEvent, time: Instant): void {
    if (event.type !== 'auction' && (event.type !== 'trade' || event.phase === 'auction')) return
    const parties = event.type === 'trade' ? `  ${event.buy.agent} from ${event.sell.agent}` : ''
    const columns = [
      formatMadridTime(time).slice(11, 19),
      event.type.padEnd(7),
      event.product.padEnd(15),
      `${String(event.quantity).padStart(4)} MWh/day at ${formatPrice(event.price)}`,
    ]
    this.lines.push(printable(columns.join('  ') + parties))
  }

  seal(): void {
    this.sealed = this.lines
    this.lines = []
  }

  release(): void {
    for (const line of this.sealed) console.log(line)
  }
}

/** Today, or the next day on which Futures trade too. */
function nextTradingDay(): MarketDay {
  const calendars = new Calendars(DEFAULT_SETTINGS.calendars)
  let { day } = marketDayAt(Date.now())
  while (!calendars.isTradingDay(day)) day++
  return marketDayOn(day)
}

/** As a user would type it here: short in a checkout, and whole wherever else the package is. */
function typedPath(file: string): string {
  const near = relative('.', file)
  const path = near.startsWith('..') ? file : near
  return /^[\w./@:\\-]+$/.test(path) ? path : `"${path}"`
}

function howToConnect({ host, compId }: VenuePlan, { ports }: RunningVenue): string {
  return [
    '',
    'Continuous trading is open. Ctrl-C stops the market.',
    `  Screen       http://${host}:${ports.httpPort}`,
    `  FIX 4.4      ${host}:${ports.fixPort}, TargetCompID ${compId}, any SenderCompID, no password`,
    `  First order  node ${typedPath(samplePath('first-order.js'))} ${ports.fixPort}`,
    '',
  ].join('\n')
}

/** A fresh sandbox that hurries through its opening auction, and then trades in real time. */
export async function demo(options: Partial<ServeOptions>): Promise<void> {
  const day = nextTradingDay()
  const { auctionOpens, auctionCloses, continuousOpens } = DEFAULT_SETTINGS.timetables.futures
  const startAt = instantAt(day, auctionOpens)
  const plan = { ...planVenue({ ...options, sandbox: true, durability: 'disk' }), startAt }
  const stopping = stopRequested()
  const venue = await startVenue(plan, createLog('warn'))
  const { engine } = venue
  engine.sequencer.join(new Ticker())
  const bots = new Bots(engine.sequencer)

  console.log(`Cierzo sandbox, ${formatDay(day.day)}, Madrid time. The opening auctions:\n`)
  bots.fillThinBooks()
  for (const minute of [auctionCloses, continuousOpens]) {
    engine.clock.set(instantAt(day, minute))
    engine.sequencer.tick()
  }
  await engine.durable()
  console.log(howToConnect(plan, venue))
  bots.start()

  await stopping
  bots.stop()
  await venue.stop()
  console.log('\nThe market has stopped.')
}
