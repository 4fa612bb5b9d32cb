import type { Order } from '../book/order.js'
import type { Agent } from '../members/agent.js'
import { refuse } from '../refusals.js'
import type { MarketState } from '../state.js'
import { removeOrder } from '../trading/trades.js'
import { unknownProduct } from '../trading/validation.js'
import type { MassCancelCommand } from './commands.js'
import { DONE, type Outcome, refused } from './events.js'

/** Like a single cancel, it cannot reach into an auction that is matching (Rules §4.3.8). */
export function massCancel(state: MarketState, agent: Agent, request: MassCancelCommand): Outcome {
  const { products, side, portfolio, quotesOnly, login } = request
  const unknown = products.find((code) => !state.listings.has(code))
  if (unknown !== undefined) return refused(unknownProduct(unknown))

  const named = new Set(products)
  const isChosen = (order: Order): boolean =>
    (named.size === 0 || named.has(order.product)) &&
    (side === undefined || side === order.side) &&
    (portfolio === '' || portfolio === order.portfolio) &&
    (order.isQuote || !quotesOnly)
  const chosen = agent.orders.list().filter(isChosen)
  const free = chosen.filter(({ listing }) => listing.phase !== 'MAT')
  if (free.length === 0 && chosen.length > 0) {
    return refused(refuse('closed', `${chosen[0].product} is matching its auction.`))
  }
  for (const order of free) removeOrder(state, order, 'cancelled', { requestId: '', login })
  return { ...DONE, cancelled: free.length, left: chosen.length - free.length }
}
