// Economic results (Spot §5).
import type { Calendars } from '../../core/calendar/calendars.js'
import { Decimal } from '../../core/clearing/money.js'
import { type ClaimView, isClaimable, resultsOfDay } from '../../core/corrections/claims.js'
import type { TradePhase } from '../../core/events.js'
import { tradeOf } from '../../core/feeds/recipients.js'
import type { Day, Instant, Price, Quantity, Side } from '../../core/units.js'
import { marketDayAt } from '../madrid-time.js'
import { compareTexts, type Movement, signedQuantity } from './movement.js'

export const RESULT_STATUSES = ['provisional', 'final'] as const
export type ResultStatus = (typeof RESULT_STATUSES)[number]

export const GROUPINGS = ['portfolio', 'delivery_day', 'trading_day'] as const
export type Grouping = (typeof GROUPINGS)[number]

/** One agent's entry for a trade, or the reversal of one. It never names the counterparty. */
export interface ResultEntry {
  readonly agent: string
  readonly day: Day
  readonly time: Instant
  readonly type: 'trade' | 'tradeCancelled'
  readonly trade: number
  readonly portfolio: string
  readonly product: string
  readonly phase: TradePhase
  readonly side: Side
  readonly price: Price
  readonly quantity: Quantity
  readonly energy: number
  /** Euros before tax. A payment obligation is negative, and a collection right positive. */
  readonly amount: string
}

export interface ResultTotal {
  readonly agent: string
  /** A delivery day or a trading day, as the grouping has it. */
  readonly day: Day
  readonly portfolio?: string
  readonly product?: string
  readonly phase?: TradePhase
  readonly bought: number
  readonly sold: number
  readonly obligations: string
  readonly rights: string
  readonly net: string
  /** Those whose trades it adds up. It is final once they all are. */
  readonly tradingDays: readonly Day[]
}

/** Nothing is rounded before the invoice, so a price in thousandths can leave a third decimal. */
function exact(euros: Decimal): string {
  return euros.isZero() ? '0.00' : euros.toFixed(Math.max(2, euros.decimalPlaces()))
}

function amountOf(price: Price, energy: number): Decimal {
  return new Decimal(price).times(-energy).div(1000)
}

export function resultEntry({ event, time, day, delivery }: Movement, side: Side): ResultEntry {
  const { trade, product, phase, price, [side]: party } = tradeOf(event)
  const quantity = signedQuantity(event, side)
  const energy = quantity * (delivery.lastDelivery - delivery.firstDelivery + 1)
  const amount = exact(amountOf(price, energy))
  const { agent, portfolio } = party
  const { type } = event
  return {
    agent,
    day,
    time,
    type,
    trade,
    portfolio,
    product,
    phase,
    side,
    price,
    quantity,
    energy,
    amount,
  }
}

type Heading = Pick<ResultTotal, 'agent' | 'day' | 'portfolio' | 'product' | 'phase'>

interface Sums {
  readonly heading: Heading
  readonly energy: Record<Side, number>
  readonly tradingDays: Set<Day>
  obligations: Decimal
  rights: Decimal
}

/** Holds one row for each total, however many trades go into it. */
export class ResultTotals {
  private readonly sums = new Map<string, Sums>()

  /** Only totals for days from `from` to `to` are kept. */
  constructor(
    private readonly by: Grouping,
    private readonly from: Day,
    private readonly to: Day,
  ) {}

  add(movement: Movement, side: Side): void {
    const { event, day, delivery } = movement
    const {
      product,
      phase,
      [side]: { agent, portfolio },
    } = tradeOf(event)
    if (this.by === 'delivery_day') {
      const last = Math.min(this.to, delivery.lastDelivery)
      for (let each = Math.max(this.from, delivery.firstDelivery); each <= last; each++) {
        this.enter({ agent, day: each }, movement, side, 1)
      }
    } else if (day >= this.from && day <= this.to) {
      const detail = this.by === 'portfolio' ? { portfolio, product, phase } : {}
      const days = delivery.lastDelivery - delivery.firstDelivery + 1
      this.enter({ agent, day, ...detail }, movement, side, days)
    }
  }

  /** By day, and then by name. */
  list(): ResultTotal[] {
    return [...this.sums]
      .sort(
        ([a, first], [b, second]) => first.heading.day - second.heading.day || compareTexts(a, b),
      )
      .map(([, { heading, energy, obligations, rights, tradingDays }]) => ({
        ...heading,
        bought: energy.buy,
        sold: energy.sell,
        obligations: exact(obligations),
        rights: exact(rights),
        net: exact(obligations.plus(rights)),
        tradingDays: [...tradingDays],
      }))
  }

  private enter(heading: Heading, { event, day }: Movement, side: Side, days: number): void {
    const key = JSON.stringify(heading)
    let sums = this.sums.get(key)
    if (sums === undefined) {
      const [obligations, rights] = [new Decimal(0), new Decimal(0)]
      sums = { heading, energy: { buy: 0, sell: 0 }, tradingDays: new Set(), obligations, rights }
      this.sums.set(key, sums)
    }
    const { price } = tradeOf(event)
    const energy = signedQuantity(event, side) * days
    const column = (side === 'buy') === price >= 0 ? 'obligations' : 'rights'
    sums[column] = sums[column].plus(amountOf(price, energy))
    sums.energy[side] += energy
    sums.tradingDays.add(day)
  }
}

/** Spot §5.2. Any agent's claim counts, since upholding it would reach its counterparties. */
export function resultStatuses(
  today: Day,
  calendars: Calendars,
  claims: Iterable<Pick<ClaimView, 'kind' | 'subject' | 'status' | 'submittedAt'>>,
): (tradingDays: readonly Day[]) => ResultStatus {
  const disputed = new Set<string>()
  for (const { kind, subject, status, submittedAt } of claims) {
    if (status !== 'open') continue
    if (kind === 'economic_results') disputed.add(subject)
    if (kind === 'matching' || kind === 'validation')
      disputed.add(resultsOfDay(marketDayAt(submittedAt).day))
  }
  const isOpen = (day: Day): boolean =>
    isClaimable(day, today, calendars) || disputed.has(resultsOfDay(day))
  return (tradingDays) => (tradingDays.some(isOpen) ? 'provisional' : 'final')
}
