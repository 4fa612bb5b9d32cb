// The naive market's prices (Rules §7.5.1), from lists of every trade and every closing quote.
const sum = (items, term) => items.reduce((total, item) => total + term(item), 0)
const weight = (items) => sum(items, ({ quantity }) => quantity)
const mean = (items) => sum(items, ({ price, quantity }) => price * quantity) / weight(items)
const toCent = (price) => 10 * Math.round(price / 10 + 1e-9)

const windowOpens = ({ settings }, { closes }) => closes - settings.lastPrice.windowMinutes * 60_000

export function letTimePass(market, time) {
  const { minQuoteQuantity, maxQuoteSpread } = market.settings.lastPrice
  for (const listing of market.listings.values()) {
    const duration = time - Math.max(market.time, windowOpens(market, listing))
    if (listing.phase !== 'CON' || duration <= 0) continue
    const quoted = (side) => {
      const orders = listing.book.filter((order) => order.side === side)
      const shownAt = (price) => sum(orders, (order) => (order.price === price ? order.shown : 0))
      return orders.map(({ price }) => price).filter((price) => shownAt(price) >= minQuoteQuantity)
    }
    const [bid, offer] = [Math.max(...quoted('buy')), Math.min(...quoted('sell'))]
    if (offer > bid && offer - bid <= maxQuoteSpread) {
      listing.quotes.push({ price: (bid + offer) / 2, quantity: duration })
    }
  }
  market.time = time
}

function lastPrice(market, listing) {
  const { minTradeQuantity, minQuoteSeconds, tradeWeight } = market.settings.lastPrice
  const { trades, quotes } = listing
  const closing = trades.filter(
    ({ time, quantity }) => time >= windowOpens(market, listing) && quantity >= minTradeQuantity,
  )
  const isQuoted = weight(quotes) >= minQuoteSeconds * 1000
  if (closing.length > 0 && isQuoted) {
    const blend = (tradeWeight * mean(closing) + (100 - tradeWeight) * mean(quotes)) / 100
    return [toCent(blend), 'trades_and_quotes']
  }
  if (closing.length > 0) return [toCent(mean(closing)), 'trades']
  if (isQuoted) return [toCent(mean(quotes)), 'quotes']
  if (trades.length > 0) return [trades.at(-1).price, 'last_trade']
  return listing.lastPrice === undefined ? [null, null] : [listing.lastPrice, 'previous']
}

export function closePrices(market, listing) {
  const { product, trades } = listing
  const [last, lastSource] = lastPrice(market, listing)
  const prices = trades.map(({ price }) => price).sort((first, second) => first - second)
  const sameDelivery = [...market.listings.values()].filter(
    ({ product: other }) =>
      [product, other].every(({ segment, book }) => segment === 'spot' && book) &&
      other.area === product.area &&
      other.firstDelivery === product.firstDelivery &&
      other.firstTrading > market.day,
  )
  for (const heir of [listing, ...sameDelivery]) heir.lastPrice = last ?? heir.lastPrice
  market.emit({
    type: 'prices',
    product: product.code,
    reference: trades.length > 0 ? toCent(mean(trades)) : last,
    last,
    lastSource,
    max: prices.at(-1) ?? null,
    min: prices.at(0) ?? null,
    volume: weight(trades) * (product.lastDelivery - product.firstDelivery + 1),
  })
}
