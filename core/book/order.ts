import type { OrderCommand, Validity } from '../commands.js'
import type { OrderView } from '../events.js'
import type { Agent } from '../members/agent.js'
import { type OrderType, traitsOf } from '../order-types.js'
import type { Listing } from '../sessions/listing.js'
import type { Price, Quantity, Side } from '../units.js'
import type { Level } from './book-side.js'

/** An accepted order. A modification rewrites it in place, under its new id. */
export class Order implements OrderView {
  login = ''
  id = ''
  orderType: OrderType = 'simple'
  validity: Validity = 'session'
  price: Price = 0
  open: Quantity = 0
  /** The part of `open` that the book displays and offers next. */
  shown: Quantity = 0
  filled: Quantity = 0
  filledValue = 0
  peak: Quantity = 0
  step: Price = 0
  publicId = 0
  /** The cents of its owner's Operating Limit that it holds, and the price behind them. */
  reserved = 0
  valuedAt: Price = 0
  /** Whether it is one side of its agent's quote. */
  isQuote = false
  /** Its place in the product's posting order. */
  posted = 0
  /** Where its owner's `AgentOrders` keeps its id. */
  idEntry = 0
  idHash = 0
  sameBucket: Order | undefined = undefined
  /** Its queue and neighbours, while it is in the book. */
  level: Level | undefined = undefined
  previous: Order | undefined = undefined
  next: Order | undefined = undefined

  constructor(
    readonly owner: Agent,
    readonly listing: Listing,
    readonly side: Side,
    readonly number: number,
    public portfolio: string,
  ) {}

  get agent(): string {
    return this.owner.name
  }

  get product(): string {
    return this.listing.product.code
  }

  /** Takes on a command's terms, with `open` left to trade. */
  adopt(command: OrderCommand, open: Quantity): void {
    this.login = command.login
    this.id = command.id
    this.orderType = command.orderType
    this.validity = command.validity
    this.price = traitsOf(command.orderType).hasPrice ? command.price : 0
    this.open = open
    this.peak = command.peak
    this.step = command.step
    if (command.portfolio !== '') this.portfolio = command.portfolio
  }
}

/** The order as it stands now, for an event that is kept while the order goes on changing. */
export function copyOf(order: OrderView): OrderView {
  const { agent, login, portfolio, id, number, publicId, product, side, orderType } = order
  const { validity, price, open, filled, filledValue, peak, step } = order
  return {
    ...{ agent, login, portfolio, id, number, publicId, product, side, orderType },
    ...{ validity, price, open, filled, filledValue, peak, step },
  }
}

/** Each slice of an iceberg is one step dearer for a sell, and one cheaper for a buy. */
export function nextSlicePrice({ side, step }: Order, price: Price): Price {
  return side === 'sell' ? price + step : price - step
}

export function isOpen(order: Order): boolean {
  return order.owner.orders.findOpen(order.id) === order
}

export function byPosting(first: Order, second: Order): number {
  return first.posted - second.posted
}
