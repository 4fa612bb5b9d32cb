import { orderCommand } from '../../core/commands.js'
import type { Price, Quantity, Side } from '../../core/units.js'
import { Recorder } from './recorder.js'
import { AGENTS, LOT, MIDDLE, PRODUCT, seededRandom, type Step, TICK } from './workload.js'

const PRICES_PER_SIDE = 10
const SHARED_PRICES = 6
const MAX_LOTS = 10

export interface Insert {
  readonly side: Side
  readonly price: Price
  readonly quantity: Quantity
}

/** Sides alternate, over ten prices each. Six are shared, so about half of the orders trade. */
export function liquibookInsert(index: number, random: (limit: number) => number): Insert {
  const side = index % 2 === 0 ? 'buy' : 'sell'
  const lowest = side === 'buy' ? 0 : PRICES_PER_SIDE - SHARED_PRICES
  const price = MIDDLE + (lowest + random(PRICES_PER_SIDE)) * TICK
  return { side, price, quantity: (1 + random(MAX_LOTS)) * LOT }
}

export function liquibook(count: number): Step[] {
  const random = seededRandom()
  const recorder = new Recorder()
  const { steps } = recorder
  while (steps.length < count) {
    const id = `o${steps.length}`
    const agent = AGENTS[random(AGENTS.length)]
    const insert = liquibookInsert(steps.length, random)
    recorder.offer({
      command: orderCommand({ agent, id, product: PRODUCT, ...insert }),
      firstId: id,
    })
  }
  return steps
}
