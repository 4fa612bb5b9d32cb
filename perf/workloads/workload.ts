import type { CancelCommand, OrderCommand } from '../../core/commands.js'
import { Market } from '../../core/market.js'
import { DEFAULT_SETTINGS } from '../../core/settings.js'
import type { Price, Quantity } from '../../core/units.js'
import { marketDayAt, parseMadridTime } from '../../proto/madrid-time.js'

/** Every workload trades this product, in its continuous phase. */
export const PRODUCT = 'GMES 2703'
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

/** A real market, not a sandbox, with the default settings and every agent admitted. */
export function openMarket(): Market {
  const market = new Market()
  const time = parseMadridTime(MARKET_TIME)
  const day = marketDayAt(time)
  market.apply({ type: 'configure', settings: DEFAULT_SETTINGS }, day.start)
  market.apply({ type: 'day', ...day }, day.start)
  for (const agent of AGENTS) {
    const portfolios = [agent]
    market.apply({ type: 'agent', agent, portfolios, liquidityProvider: false, group: '' }, time)
  }
  return market
}

/** A seeded xorshift generator of whole numbers from 0 up to, but not including, `limit`. */
export function seededRandom(): (limit: number) => number {
  let state = 0x2545f491
  return (limit) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return Math.floor(((state >>> 0) / 2 ** 32) * limit)
  }
}
