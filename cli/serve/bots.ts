import { randomInt } from 'node:crypto'
import { cancelCommand, orderCommand, type OrderCommand } from '../../core/commands.js'
import type { Product } from '../../core/products/product.js'
import type { Sequencer } from '../../core/sequencer.js'
import type { Listing } from '../../core/sessions/listing.js'
import { opposite, type Price, type Side } from '../../core/units.js'
import { admitStandIn } from './stand-in.js'

const NAMES = ['BOT-1', 'BOT-2', 'BOT-3', 'BOT-4', 'BOT-5', 'BOT-6']
const TURN_MS = 100
const ORDERS_PER_PRODUCT = 4
/** Enough turns to give a book some depth as soon as it opens. */
const OPENING_TURNS = 24
const BASE_PRICE = 30_000
const SEASONAL_SWING = 1_500
const DAYS_PER_YEAR = 365.25

type Terms = Pick<OrderCommand, 'side' | 'quantity'> & Partial<OrderCommand>

function pick<Item>(items: readonly Item[]): Item {
  return items[randomInt(items.length)]
}

/** About €30, and dearer for delivery in winter. */
function seasonalPrice({ firstDelivery, lastDelivery, tick }: Product): Price {
  const years = (firstDelivery + lastDelivery) / 2 / DAYS_PER_YEAR
  return tick * Math.round((BASE_PRICE + SEASONAL_SWING * Math.cos(2 * Math.PI * years)) / tick)
}

/** The sandbox's simulated traders. They are ordinary agents, and get no favours. */
export class Bots {
  /** How many ticks each product's fair price has wandered. */
  private drift = new WeakMap<Product, number>()
  private timer: NodeJS.Timeout | undefined

  constructor(private readonly sequencer: Sequencer) {
    for (const agent of NAMES) admitStandIn(sequencer, agent)
  }

  start(): void {
    this.fillThinBooks()
    this.timer = setInterval(() => {
      const open = this.openListings()
      if (open.length > 0) this.takeTurn(pick(open))
      this.fillThinBooks()
    }, TURN_MS)
  }

  stop(): void {
    clearInterval(this.timer)
  }

  /** Gives both sides of every open book some orders. In a call they overlap, so it will trade. */
  fillThinBooks(): void {
    for (const listing of this.openListings()) {
      if (listing.book.buys.best !== undefined && listing.book.sells.best !== undefined) continue
      for (let turn = 0; turn < OPENING_TURNS; turn++) {
        const seat = turn % NAMES.length
        const ticksAway = turn < NAMES.length && listing.phase === 'AUC' ? -randomInt(1, 8) : turn
        this.send(NAMES[seat], listing, this.terms(listing, sideOfSeat(seat), ticksAway + 1))
      }
    }
  }

  private openListings(): Readonly<Listing>[] {
    return [...this.sequencer.market.listings.values()].filter(
      ({ phase, product }) =>
        product.book && product.auction === undefined && (phase === 'AUC' || phase === 'CON'),
    )
  }

  private takeTurn(listing: Readonly<Listing>): void {
    const { product } = listing
    const drift = this.drift.get(product) ?? 0
    this.drift.set(product, drift + randomInt(-2, 3) - Math.trunc(drift / 100))
    const seat = randomInt(NAMES.length)
    const agent = NAMES[seat]
    if (listing.phase === 'AUC') {
      return this.send(agent, listing, this.terms(listing, sideOfSeat(seat), randomInt(-8, 20)))
    }
    this.send(agent, listing, this.continuousOrder(listing, pick<Side>(['buy', 'sell'])))
  }

  private continuousOrder(listing: Readonly<Listing>, side: Side): Terms {
    const passive = this.terms(listing, side, randomInt(1, 20))
    const best = listing.book.side(opposite(side)).best
    const choice = randomInt(20)
    if (choice < 4 && best !== undefined) {
      // They take only prices near the fair one, so that a test order far from it stays put.
      return { ...this.terms(listing, side, -15), orderType: 'fak' }
    }
    if (choice === 4) return { ...passive, orderType: 'aon', quantity: 3 * passive.quantity }
    if (choice !== 5) return passive
    const peak = passive.quantity
    return { ...passive, orderType: 'iceberg', quantity: 3 * peak, peak }
  }

  /** `ticksAway` from the fair price: passive if positive, aggressive if negative. */
  private terms({ product }: Readonly<Listing>, side: Side, ticksAway: number): Terms {
    const ticks = (this.drift.get(product) ?? 0) + (side === 'buy' ? -ticksAway : ticksAway)
    const price = seasonalPrice(product) + ticks * product.tick
    return { side, price, quantity: product.lot * randomInt(1, 11) }
  }

  private send(name: string, listing: Readonly<Listing>, terms: Terms): void {
    const agent = this.sequencer.market.agents.get(name)
    if (agent === undefined) return
    const own = agent.orders.list().filter((order) => order.listing === listing)
    if (own.length >= ORDERS_PER_PRODUCT) {
      this.sequencer.submit(cancelCommand({ agent: name, id: own[0].id }))
    }
    // Every order raises its agent's sequence, so this id is new even after a restart.
    const id = `b${agent.lastSequence + 1}`
    const product = listing.product.code
    this.sequencer.submit(orderCommand({ agent: name, id, product, confirmed: true, ...terms }))
  }
}

/** In a call each keeps to one side, as its own orders may not cross. */
function sideOfSeat(seat: number): Side {
  return seat % 2 === 0 ? 'buy' : 'sell'
}
