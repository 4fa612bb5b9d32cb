// An instrumental product lets an auction run while the real product goes on trading (OMIP no. 21).
import { cancelTrade } from '../corrections/cancel-trade.js'
import { bookTrade } from '../otc/book-trade.js'
import { INSTRUMENT_PREFIXES, type Product } from '../products/product.js'
import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import type { RequestedAuction } from './model.js'
import { nextAuction } from './register.js'

/** For the next auction. It has the real product's terms, and so needs the same rights and cover. */
export function instrumentFor(
  state: MarketState,
  real: Product,
  kind: keyof typeof INSTRUMENT_PREFIXES,
): Product {
  const auction = nextAuction(state)
  const code = `${INSTRUMENT_PREFIXES[kind]} ${auction}`
  const dates = { firstListed: state.day, firstTrading: state.day, lastTrading: state.day }
  return { ...real, ...dates, code, family: '', book: true, auction, instrumentFor: real.code }
}

export function realListing(state: MarketState, { instrumentFor }: Product): Listing | undefined {
  return instrumentFor === undefined ? undefined : state.listings.get(instrumentFor)
}

/** The listing and its instrumental products. Their trades become its own, so they share its fate. */
export function withInstruments(state: MarketState, real: Listing): Listing[] {
  const standsIn = ({ product }: Listing): boolean => product.instrumentFor === real.product.code
  return [real, ...[...state.listings.values()].filter(standsIn)]
}

/** Cancels each trade and books it in the real product (no. 24). Gives the new trades' numbers. */
export function moveTrades(state: MarketState, auction: RequestedAuction, real: Listing): number[] {
  const reason = `The trade moves to ${real.product.code}.`
  return auction.trades.flatMap((record) => {
    const { buy, sell, price, quantity } = record.trade
    const [buyer, seller] = [state.agents.get(buy.agent), state.agents.get(sell.agent)]
    if (!buyer || !seller || cancelTrade(state, record, reason) !== undefined) return []
    const portfolios = { buy: buy.portfolio, sell: sell.portfolio }
    const id = auction.product.code
    const bargain = { id, listing: real, buyer, seller, price, quantity, portfolios }
    return [bookTrade(state, bargain, 'auction').trade.trade]
  })
}
