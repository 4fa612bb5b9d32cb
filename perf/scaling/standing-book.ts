import { cancelCommand, type Command, orderCommand } from '../../core/commands.js'
import { BenchError } from '../bench-error.js'
import {
  AGENTS,
  LOT,
  MIDDLE,
  openMarket,
  PRODUCT,
  seededRandom,
  TICK,
} from '../workloads/workload.js'

const TICKS_PER_SIDE = 375
/** Large, so that takers of one lot seldom finish an order. */
const QUANTITY = 400 * LOT
/** In per cent of the draws. The rest reprice an order. */
const TAKES = 10
const CANCELS = 45
/** The share of commands that may name an order that has filled since it was entered. */
const MAX_STALE = 0.01

/** A book that keeps its size while its orders, chosen at random, come and go. */
export class StandingBook {
  /** How many order ids have been used. */
  ids = 0
  private readonly market = openMarket()
  private readonly random = seededRandom()
  /** The present id of the order in each place. A place fixes the agent and the side. */
  private readonly places: Int32Array
  private stale = 0

  constructor(size: number) {
    this.places = new Int32Array(size)
    this.market.listen((event) => {
      if (event.type !== 'rejected' || event.reason === 'self_match') return
      if (event.reason === 'unknown_order' && ++this.stale < this.ids * MAX_STALE) return
      throw new BenchError(`The market refused the workload: ${event.message}`)
    })
  }

  fill(): void {
    for (let place = 0; place < this.places.length; place++) this.apply([this.order(place, '')])
  }

  /** At least `count` more commands, which must be applied before any others. */
  draw(count: number): Command[] {
    const commands: Command[] = []
    while (commands.length < count) {
      const [draw, place] = [this.random(100), this.random(this.places.length)]
      const id = `o${this.places[place]}`
      if (draw < TAKES) commands.push(this.take(place))
      else if (draw >= TAKES + CANCELS) commands.push(this.order(place, id))
      else commands.push(cancelCommand({ agent: agentAt(place), id }), this.order(place, ''))
    }
    return commands
  }

  apply(commands: readonly Command[]): void {
    const { market } = this
    for (const command of commands) market.apply(command, market.time)
  }

  private order(place: number, replaces: string): Command {
    const side = place % 2 === 0 ? 'buy' : 'sell'
    const distance = (1 + this.random(TICKS_PER_SIDE)) * TICK
    const price = side === 'buy' ? MIDDLE - distance : MIDDLE + distance
    this.places[place] = this.ids
    const [agent, id] = [agentAt(place), `o${this.ids++}`]
    return orderCommand({
      agent,
      id,
      replaces,
      product: PRODUCT,
      side,
      price,
      quantity: QUANTITY,
      confirmed: true,
    })
  }

  /** Its limit reaches all of its agent's own orders opposite, so it needs the self-match check. */
  private take(place: number): Command {
    const side = place % 2 === 0 ? 'buy' : 'sell'
    const price = MIDDLE + (side === 'buy' ? 1 : -1) * TICKS_PER_SIDE * TICK
    const [agent, id] = [agentAt(place), `o${this.ids++}`]
    const [product, quantity] = [PRODUCT, LOT]
    return orderCommand({
      agent,
      id,
      product,
      side,
      price,
      quantity,
      orderType: 'fak',
      confirmed: true,
    })
  }
}

function agentAt(place: number): string {
  return AGENTS[(place >> 1) % AGENTS.length]
}
