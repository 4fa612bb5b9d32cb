import type { MarketState } from '../state.js'
import { checkPortfolio } from '../trading/validation.js'
import { withdraw } from '../trading/withdrawal.js'
import type { Agent } from './agent.js'
import { checkEntitlement } from './entitlement.js'

/** Cancels the orders that the agent could not enter now, and no others (Rules §2.4). */
export function cancelBarredOrders(state: MarketState, agent: Agent): number {
  const barred = agent.orders
    .list()
    .filter(
      ({ listing, side, portfolio }) =>
        checkEntitlement(state, agent, listing.product, side) ??
        checkPortfolio(state, agent, portfolio),
    )
  withdraw(state, barred, 'not_authorised')
  return barred.length
}
