import type { CancelCommand, OrderCommand } from '../../core/commands.js'
import { Market } from '../../core/market.js'
import type { InputOf, OperationName } from '../../core/operations/registry.js'
import { DEFAULT_SETTINGS } from '../../core/settings.js'
import type { Price, Quantity } from '../../core/units.js'
import { marketDayAt, parseMadridTime } from '../../proto/madrid-time.js'
import { BenchError } from '../bench-error.js'

/** Every workload trades one of these products, in its continuous phase. */
export const PRODUCT = 'GMES 2703'
export const SPOT_PRODUCT = 'DA_TVB_We270113'
export const MARKET_TIME = '2027-01-12 10:00'
export const TICK: Price = 10
export const LOT: Quantity = 10
export const MIDDLE: Price = 30_000

export const AGENTS = Array.from({ length: 100 }, (_, index) => `AGENT${index}`)

export interface Step {
  readonly command: OrderCommand | CancelCommand
  /** The id that the order had when it was entered: each modification gives it a new one. */
  readonly firstId: string
}

/** Gives `count` commands, none of which the market refuses, and always the same ones. */
export type Workload = (count: number) => Step[]

const GUARANTEES = 100_000_000_00
const [LOW, HIGH] = [MIDDLE / 2, MIDDLE * 2]

/**
 * A real market, not a sandbox, with every check on: each agent has guarantees and warnings of its
 * own, and the CCP has set price limits. It opens a day early, because warnings take effect next day.
 */
export function openMarket(): Market {
  const market = new Market()
  const time = parseMadridTime(MARKET_TIME)
  const day = marketDayAt(time)
  const eve = marketDayAt(day.start - 1)
  market.apply({ type: 'configure', settings: DEFAULT_SETTINGS }, eve.start)
  market.apply({ type: 'day', ...eve }, eve.start)
  for (const agent of AGENTS) {
    const member = { portfolios: [agent], liquidityProvider: false, group: '' }
    market.apply({ type: 'agent', agent, ...member, guarantees: GUARANTEES }, eve.start)
    for (const family of ['GMES', 'DA_TVB']) {
      operate(market, 'setWarning', {
        agent,
        family,
        lowPrice: LOW,
        highPrice: HIGH,
        maxQuantity: 5000,
      })
    }
  }
  market.apply({ type: 'day', ...day }, day.start)
  operate(market, 'setPriceLimits', { rows: [{ product: PRODUCT, min: LOW, max: HIGH }] })
  market.apply({ type: 'tick' }, time)
  return market
}

function operate<Name extends OperationName>(
  market: Market,
  name: Name,
  input: InputOf<Name>,
): void {
  market.listen((event) => {
    if (event.type === 'performed' && event.denial) throw new BenchError(event.denial.message)
  })
  const by = { login: 'operator', role: 'operator', agents: [] } as const
  market.apply({ type: 'operation', name, input, by }, market.time)
}

/** A seeded xorshift generator of whole numbers from 0 up to, but not including, `limit`. */
export function seededRandom(seed = 1): (limit: number) => number {
  let state = Math.imul(0x2545f491, seed)
  return (limit) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return Math.floor(((state >>> 0) / 2 ** 32) * limit)
  }
}
