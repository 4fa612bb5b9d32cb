import { orderCommand } from '../commands.js'
import type { Agent } from '../members/agent.js'
import { type Refusal, refuse } from '../refusals.js'
import type { MarketState } from '../state.js'
import { cancelOrder, enterOrder } from '../trading/order-entry.js'
import { unknownProduct } from '../trading/validation.js'
import type { Side } from '../units.js'
import type { QuoteCommand, QuoteEntry } from './commands.js'
import { DONE, type Outcome, refused, type RefusedQuote } from './events.js'

const MAX_ENTRIES = 500

/** Each side stands or falls alone, under the same checks as any order. */
export function massQuote(state: MarketState, agent: Agent, request: QuoteCommand): Outcome {
  if (request.entries.length > MAX_ENTRIES) {
    return refused(refuse('throttled', `A mass quote has at most ${MAX_ENTRIES} entries.`))
  }
  const refusedQuotes: RefusedQuote[] = []
  for (const entry of request.entries) {
    for (const side of sidesInTurn(agent, entry)) {
      const refusal = quoteSide(state, agent, request, entry, side)
      if (refusal === undefined) continue
      refusedQuotes.push({ entryId: entry.entryId, product: entry.product, side, ...refusal })
      // The agent no longer stands by the old price, so leaving it in the book would expose it.
      withdrawSide(state, agent, request, entry.product, side)
    }
  }
  return { ...DONE, refusedQuotes }
}

/** When a quote moves up past its old offer, the offer has to get out of the way first. */
function sidesInTurn(agent: Agent, { product, buy }: QuoteEntry): readonly Side[] {
  const offer = agent.quotes.sell.get(product)
  return buy && offer && buy.price >= offer.price ? ['sell', 'buy'] : ['buy', 'sell']
}

function quoteSide(
  state: MarketState,
  agent: Agent,
  request: QuoteCommand,
  entry: QuoteEntry,
  side: Side,
): Refusal | undefined {
  const { product, buy, sell, entryId } = entry
  const terms = entry[side]
  if (terms === undefined) return undefined
  if (!state.listings.has(product)) return unknownProduct(product)
  if (terms.quantity === 0) return withdrawSide(state, agent, request, product, side)
  if (buy && sell && buy.quantity > 0 && sell.quantity > 0 && buy.price >= sell.price) {
    return refuse('self_match', 'The bid is not below the offer.')
  }
  const old = agent.quotes[side].get(product)
  const portfolio = request.portfolio || agent.defaultPortfolio
  // A side that does not change keeps its place in the queue, and its id.
  const isUnchanged = old?.price === terms.price && old.open === terms.quantity
  if (isUnchanged && old.portfolio === portfolio && old.login === request.login) return undefined
  const order = orderCommand({
    agent: agent.name,
    login: request.login,
    id: `${request.requestId}/${entryId}/${side === 'buy' ? 'B' : 'S'}`,
    replaces: old?.id ?? '',
    portfolio,
    product,
    side,
    quantity: terms.quantity,
    price: terms.price,
    confirmed: request.confirmed,
  })
  return enterOrder(state, agent, order, true)
}

function withdrawSide(
  state: MarketState,
  agent: Agent,
  { login }: QuoteCommand,
  product: string,
  side: Side,
): Refusal | undefined {
  const id = agent.quotes[side].get(product)?.id
  if (id === undefined) return undefined
  const origin = { agent: agent.name, login, requestId: '' }
  return cancelOrder(state, agent, { type: 'cancel', ...origin, id, product, side })
}
