import { cancelCommand, orderCommand } from '../../core/commands.js'
import type { MarketEvent, OrderView } from '../../core/events.js'
import { opposite, type Price, type Quantity, type Side } from '../../core/units.js'
import { Recorder } from './recorder.js'
import {
  AGENTS,
  LOT,
  MIDDLE,
  PRODUCT,
  seededRandom,
  SPOT_PRODUCT,
  type Step,
  TICK,
} from './workload.js'

/** In per cent of the commands. The rest reprice an order. */
const NEW = 9
const FAK = 3
const CANCEL = 6

const RESTING_ORDERS = 1000
const TICKS_PER_SIDE = 375
const MAX_LOTS = 100
const MAX_FAK_LOTS = 4
/** The share of reprices, in per cent, that cross the spread while the book is too full. */
const CROSSING = 8

interface Resting extends Pick<OrderView, 'agent' | 'id' | 'side' | 'price' | 'open'> {
  readonly firstId: string
}

/** exchange-core's mix. Its first thousand commands fill the book. */
export function exchangeCore(count: number): Step[] {
  return new Mix().generate(count)
}

/** The same commands in a Spot product, where every buy is held to the Operating Limit. */
export function exchangeCoreSpot(count: number): Step[] {
  return exchangeCore(count).map(({ command, firstId }) => ({
    command:
      command.type === 'order' ? orderCommand({ ...command, product: SPOT_PRODUCT }) : command,
    firstId,
  }))
}

class Mix {
  private readonly random = seededRandom()
  private readonly recorder = new Recorder((event) => this.follow(event))
  private readonly resting: Resting[] = []
  /** Where each order is in `resting`, by its present id. */
  private readonly places = new Map<string, number>()

  generate(count: number): Step[] {
    const { steps } = this.recorder
    while (steps.length < count) {
      const draw = steps.length < RESTING_ORDERS ? 0 : this.random(100)
      this.recorder.offer(this.step(draw, `o${steps.length}`))
    }
    return steps
  }

  private step(draw: number, id: string): Step {
    const { random, resting } = this
    if (draw < NEW + FAK) return this.enter(id, draw < NEW ? 'simple' : 'fak')
    const { agent, side, open: quantity, id: replaces, firstId } = resting[random(resting.length)]
    if (draw < NEW + FAK + CANCEL)
      return { command: cancelCommand({ agent, id: replaces }), firstId }
    const crosses = resting.length > RESTING_ORDERS && random(100) < CROSSING
    const price = crosses ? this.bestPrice(opposite(side)) : this.passivePrice(side)
    const command = orderCommand({ agent, id, replaces, product: PRODUCT, side, quantity, price })
    return { command, firstId }
  }

  private enter(id: string, orderType: 'simple' | 'fak'): Step {
    const { random } = this
    const agent = AGENTS[random(AGENTS.length)]
    const side = random(2) === 0 ? 'buy' : 'sell'
    const rests = orderType === 'simple'
    const quantity: Quantity = (1 + random(rests ? MAX_LOTS : MAX_FAK_LOTS)) * LOT
    const price = rests ? this.passivePrice(side) : this.bestPrice(opposite(side))
    const command = orderCommand({ agent, id, product: PRODUCT, side, orderType, quantity, price })
    return { command, firstId: id }
  }

  private passivePrice(side: Side): Price {
    const distance = (1 + this.random(TICKS_PER_SIDE)) * TICK
    return side === 'buy' ? MIDDLE - distance : MIDDLE + distance
  }

  private bestPrice(side: Side): Price {
    const better = side === 'buy' ? Math.max : Math.min
    let best = this.passivePrice(side)
    for (const order of this.resting) if (order.side === side) best = better(best, order.price)
    return best
  }

  private follow(event: MarketEvent): void {
    if (!('order' in event)) return
    const { agent, id, side, price, open } = event.order
    const firstId = this.forget(event.type === 'replaced' ? event.previousId : id) ?? id
    if (event.type === 'removed' || open === 0) return
    this.places.set(id, this.resting.length)
    this.resting.push({ agent, id, side, price, open, firstId })
  }

  /** Gives the order's first id, if it was resting. */
  private forget(id: string): string | undefined {
    const { resting, places } = this
    const place = places.get(id)
    if (place === undefined) return undefined
    const { firstId } = resting[place]
    resting[place] = resting[resting.length - 1]
    places.set(resting[place].id, place)
    resting.pop()
    places.delete(id)
    return firstId
  }
}
