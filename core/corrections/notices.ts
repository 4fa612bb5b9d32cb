import type { TradeEvent } from '../events.js'
import { formatPrice } from '../units.js'

/** Names neither party. */
export function describeTrade({ trade, quantity, product, price }: TradeEvent): string {
  return `trade ${trade} (${quantity} MWh/day of ${product} at ${formatPrice(price)})`
}

/** The other party, if the agent is one of the two. */
export function counterpartyOf({ buy, sell }: TradeEvent, agent: string): string | undefined {
  if (agent === buy.agent) return sell.agent
  return agent === sell.agent ? buy.agent : undefined
}
