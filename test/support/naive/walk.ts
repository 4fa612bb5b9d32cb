// Continuous matching the slow way (Rules §4.3.9, §4.4.2.2). A book is a plain list in posting order.

export function crosses(incoming, resting) {
  if (incoming.side === resting.side) return false
  if (incoming.orderType === 'market') return true
  return incoming.side === 'buy' ? incoming.price >= resting.price : incoming.price <= resting.price
}

export const visible = (order) => Math.min(order.peak || Infinity, order.open)

function nextMatch(book, incoming) {
  if (incoming.open === 0) return undefined
  if (incoming.orderType === 'take') return book.find((aon) => aon.publicId === incoming.target)
  return book
    .filter((resting) => crosses(incoming, resting))
    .filter((resting) => resting.orderType !== 'aon' || resting.open <= incoming.open)
    .sort((a, b) => (incoming.side === 'buy' ? a.price - b.price : b.price - a.price))[0]
}

/** Trades `incoming` against the book, changing both, and yields each step once it is made. */
export function* walk({ book, product }, incoming) {
  for (let resting; (resting = nextMatch(book, incoming));) {
    const quantity = Math.min(resting.shown, incoming.open)
    for (const order of [resting, incoming]) order.open -= quantity
    resting.shown -= quantity
    yield { step: 'trade', resting, quantity }
    if (resting.shown > 0) continue
    book.splice(book.indexOf(resting), 1)
    if (resting.open === 0) continue
    const price = resting.price + (resting.side === 'sell' ? resting.step : -resting.step)
    if (price < product.minPrice || price > product.maxPrice) {
      yield { step: 'outOfRange', resting }
      continue
    }
    book.push(Object.assign(resting, { price, shown: visible(resting) }))
    yield { step: 'slice', resting }
  }
}

/** The agents that an order would trade with, found by trading it against a copy of the book. */
export function counterparties({ book, product, phase }, order) {
  if (phase !== 'CON') return []
  const copy = { ...order }
  const steps = [...walk({ book: book.map((resting) => ({ ...resting })), product }, copy)]
  if (copy.open > 0 && ['aon', 'fok'].includes(order.orderType)) return []
  return steps.map(({ resting }) => resting.agent)
}
