import type { CancelRequest, OrderRequest, QuoteRequest, Request } from '../load/requests.js'
import type { Traffic } from '../load/session.js'
import { LOT, MIDDLE, PRODUCT, seededRandom, SPOT_PRODUCT, TICK } from './workload.js'

export const GAS_DAY_PRODUCTS = [SPOT_PRODUCT, 'WD_TVB_Tu270112', PRODUCT, 'GMES 2704']

const names = (prefix: string, length: number): string[] =>
  Array.from({ length }, (_, index) => `${prefix}${index}`)

const TRADERS = names('TRADER', 40)
const MARKET_MAKERS = names('MAKER', 5)
export const SUBSCRIBERS = names('WATCHER', 5)

/** In per cent of the requests. The rest are orders, or cancel a trader's oldest order. */
const MASS_QUOTES = 10
/** In per cent of the orders. */
const ICEBERGS = 10
const AONS = 5
const CROSSING = 20
/** A trader who has sent this many orders cancels the oldest, which may have filled by then. */
const KEPT_ORDERS = 25
const TICKS_PER_SIDE = 20

/** Traders, market makers and subscribers, in Spot and Futures at once. */
export class GasDay implements Traffic<Request> {
  readonly logins = [...TRADERS, ...MARKET_MAKERS, ...SUBSCRIBERS]
  private readonly random = seededRandom()
  private readonly cancels = TRADERS.map((): CancelRequest[] => [])

  next(id: number): readonly [number, Request] {
    const { random } = this
    if (random(100) < MASS_QUOTES) {
      return [TRADERS.length + random(MARKET_MAKERS.length), this.massQuote()]
    }
    const trader = random(TRADERS.length)
    const cancels = this.cancels[trader]
    const oldest = cancels.length >= KEPT_ORDERS ? cancels.shift() : undefined
    if (oldest !== undefined) return [trader, oldest]
    const order = this.order(trader)
    cancels.push({ kind: 'cancel', order: id, product: order.product, side: order.side })
    return [trader, order]
  }

  /** A trader keeps to one side of each product, and so never meets an order of its own. */
  private order(trader: number): OrderRequest {
    const { random } = this
    const index = random(GAS_DAY_PRODUCTS.length)
    const side = (trader + index) % 2 === 0 ? 'buy' : 'sell'
    const behind = random(100) < CROSSING ? -this.distance() : this.distance()
    const price = side === 'buy' ? MIDDLE - behind : MIDDLE + behind
    const quantity = (2 + random(20)) * LOT
    const product = GAS_DAY_PRODUCTS[index]
    const order: OrderRequest = { kind: 'order', product, side, price, quantity }
    const draw = random(100)
    if (draw < ICEBERGS) return { ...order, peak: LOT }
    return draw < ICEBERGS + AONS ? { ...order, allOrNone: true } : order
  }

  private massQuote(): QuoteRequest {
    const quotes = GAS_DAY_PRODUCTS.map((product) => {
      const [bid, offer] = [MIDDLE - this.distance(), MIDDLE + this.distance()]
      return { product, bid, offer, quantity: 10 * LOT }
    })
    return { kind: 'quotes', quotes }
  }

  private distance(): number {
    return (1 + this.random(TICKS_PER_SIDE)) * TICK
  }
}
