import { createHash } from 'node:crypto'
import { Calendars } from '../../core/calendar/calendars.js'
import { dayOf, formatDay } from '../../core/calendar/days.js'
import { instantAt } from '../../core/calendar/market-day.js'
import { hasSession, listedProducts } from '../../core/products/listing.js'
import type { Product } from '../../core/products/product.js'
import { DEFAULT_SETTINGS } from '../../core/settings.js'
import { type Day, formatPrice, type Instant, type Side } from '../../core/units.js'
import { formatMadridTime, marketDayOn } from '../../proto/madrid-time.js'
import { MIDDLE, seededRandom } from '../workloads/workload.js'

export const ID_STYLES = ['counted', 'uuid'] as const
/** Under `resting` no order trades or is cancelled, and under `refused` each is off the lot. */
export const MIXES = ['trading', 'resting', 'refused'] as const

export interface FlowShape {
  readonly rows: number
  /** Trading days, which share the rows equally. */
  readonly days: number
  readonly agents: number
  readonly ids: (typeof ID_STYLES)[number]
  readonly mix: (typeof MIXES)[number]
  readonly seed: number
}

/** An order that its agent means to modify or cancel, and that may have traded by then. */
interface Working {
  readonly id: string
  readonly product: Product
  readonly side: Side
}

const HEADER = 'time,agent,action,id,product,side,quantity,price,type,validity,peak,ref'
const FIRST_DAY = dayOf(2027, 1, 12)
const WORKING_PER_AGENT = 10
const TICKS_PER_SIDE = 20
/** In per cent of the new orders in continuous trading. The rest are simple, and rest. */
const TAKING = 15
const ICEBERGS = 4
const AONS = 2
/** One simple order in so many is left far from the market, until its product expires. */
const ONE_EXTENDED_IN = 200

/** The lines of an order file in which agents quote, modify, cancel and trade every product. */
export class OrderFlow {
  private readonly calendars = new Calendars(DEFAULT_SETTINGS.calendars)
  private readonly random: (limit: number) => number
  private products: Product[] = []
  private working: Working[][] = []
  private issued = 0

  constructor(private readonly shape: FlowShape) {
    this.random = seededRandom(shape.seed)
  }

  *lines(): Generator<string> {
    const { rows, days } = this.shape
    yield HEADER
    for (let day = FIRST_DAY, done = 0; done < days; day++) {
      if (!this.calendars.isTradingDay(day)) continue
      const before = Math.floor((rows * done++) / days)
      yield* this.session(day, Math.floor((rows * done) / days) - before)
    }
  }

  private *session(day: Day, rows: number): Generator<string> {
    const { calendars } = this
    this.products = listedProducts(day, DEFAULT_SETTINGS.families, calendars).filter(
      (product) => product.book && hasSession(product, day, calendars),
    )
    this.working = Array.from({ length: this.shape.agents }, () => [])
    const { auctionOpens, auctionCloses, continuousOpens, closes } =
      DEFAULT_SETTINGS.timetables.futures
    const at = (minute: number): Instant => instantAt(marketDayOn(day), minute)
    const inAuction = Math.floor(rows / 50)
    yield* this.phase(day, at(auctionOpens), at(auctionCloses), inAuction, false)
    yield* this.phase(day, at(continuousOpens), at(closes), rows - inAuction, true)
  }

  private *phase(
    day: Day,
    from: Instant,
    to: Instant,
    rows: number,
    isContinuous: boolean,
  ): Generator<string> {
    const date = formatDay(day)
    for (let row = 0; row < rows; row++) {
      const clock = formatMadridTime(from + Math.floor(((to - from) * row) / rows)).slice(11, 23)
      const agent = this.random(this.shape.agents)
      yield `${date} ${clock},AGENT${agent},${this.action(agent, isContinuous)}`
    }
  }

  private action(agent: number, isContinuous: boolean): string {
    if (this.shape.mix !== 'trading') {
      return `new,${this.terms(this.newOrder(agent), this.distance())},,extended,,`
    }
    const working = this.working[agent]
    const oldest = working.length >= WORKING_PER_AGENT ? working.shift() : undefined
    if (oldest === undefined) return this.enter(agent, isContinuous)
    if (this.random(2) === 0) return `cancel,${oldest.id},,,,,,,,`
    const order = { ...oldest, id: this.nextId() }
    working.push(order)
    return `modify,${this.terms(order, this.distance())},,,,${oldest.id}`
  }

  /** An agent keeps to one side of each product, and so never meets an order of its own. */
  private newOrder(agent: number): Working {
    const product = this.products[this.random(this.products.length)]
    const side: Side = (agent + product.firstDelivery) % 2 === 0 ? 'buy' : 'sell'
    return { id: this.nextId(), product, side }
  }

  private enter(agent: number, isContinuous: boolean): string {
    const order = this.newOrder(agent)
    const draw = this.random(100)
    if (draw < TAKING) {
      return `new,${this.terms(order, -this.distance())},${isContinuous ? 'fak' : ''},,,`
    }
    if (this.random(ONE_EXTENDED_IN) === 0) {
      return `new,${this.terms(order, 10 * this.distance())},,extended,,`
    }
    this.working[agent].push(order)
    const start = `new,${this.terms(order, this.distance())}`
    if (!isContinuous || draw >= TAKING + ICEBERGS + AONS) return `${start},,,,`
    return draw < TAKING + ICEBERGS ? `${start},iceberg,,${order.product.lot},` : `${start},aon,,,`
  }

  private terms({ id, product, side }: Working, ticksBehind: number): string {
    const price = MIDDLE + (side === 'buy' ? -ticksBehind : ticksBehind) * product.tick
    const quantity = (2 + this.random(9)) * product.lot + (this.shape.mix === 'refused' ? 0.5 : 0)
    return `${id},${product.code},${side},${quantity},${formatPrice(price)}`
  }

  private distance(): number {
    return 1 + this.random(TICKS_PER_SIDE)
  }

  private nextId(): string {
    const { ids, seed } = this.shape
    if (ids === 'counted') return `o${++this.issued}`
    const hex = createHash('sha256').update(`${seed} ${++this.issued}`).digest('hex')
    return hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5')
  }
}
