/**
 * The auction done the slow way, step by step as the rulebook tells it, to check the real one
 * against. It tries every tick under the OMIP methods, so keep the prices close together.
 */
export function bruteForceAuction(orders, rules) {
  const excluded = []
  let book = [...orders]
  for (;;) {
    const quantity = Math.max(0, ...book.map(({ price }) => volumeAt(book, price)))
    const got = new Map([
      ...allocate(ranked(book, 'buy'), quantity, rules),
      ...allocate(ranked(book, 'sell'), quantity, rules),
    ])
    const cut = book.find((order) => isAon(order) && got.get(order) % order.open > 0)
    if (cut) {
      excluded.push({ order: cut, volume: quantity, wouldFill: got.get(cut) })
      book = book.filter((order) => order !== cut)
      continue
    }
    if (quantity === 0) return { price: undefined, quantity, fills: [], matches: [], excluded }
    const fills = [...got]
      .map(([order, quantity]) => ({ order, quantity }))
      .filter((fill) => fill.quantity > 0)
    const price =
      rules.method === 'mibgas' ? mibgasPrice(book, got, rules) : omipPrice(book, quantity, rules)
    return { price, quantity, fills, matches: pair(fills), excluded }
  }
}

const isAon = (order) => order.orderType === 'aon'
const total = (orders) => orders.reduce((sum, order) => sum + order.open, 0)
const demand = (book, at) => total(book.filter(({ side, price }) => side === 'buy' && price >= at))
const supply = (book, at) => total(book.filter(({ side, price }) => side === 'sell' && price <= at))
const volumeAt = (book, price) => Math.min(demand(book, price), supply(book, price))
// Adding 0 turns -0 into 0.
const roundUp = (price, tick) => Math.ceil(price / tick) * tick + 0

function ranked(book, side) {
  const aonSize = (order) => (isAon(order) ? order.open : 0)
  return book
    .filter((order) => order.side === side)
    .sort(
      (a, b) => (side === 'buy' ? b.price - a.price : a.price - b.price) || aonSize(b) - aonSize(a),
    )
}

/** Pairs of order and quantity, in rank order. */
function allocate(orders, volume, { method, lot }) {
  const got = new Map()
  let left = volume
  for (const order of orders) {
    if (got.has(order)) continue
    const equals =
      method === 'mibgas' && !isAon(order)
        ? orders.filter((other) => other.price === order.price && !isAon(other))
        : [order]
    const taken = Math.min(left, total(equals))
    for (const share of proRata(equals, taken, lot)) got.set(share.order, share.quantity)
    left -= taken
  }
  return got
}

function proRata(orders, quantity, lot) {
  const divisor = BigInt(total(orders)) * BigInt(lot)
  const shares = orders.map((order) => {
    const dividend = BigInt(order.open) * BigInt(quantity)
    return { order, quantity: Number(dividend / divisor) * lot, residue: dividend % divisor }
  })
  const mismatch = quantity - shares.reduce((sum, share) => sum + share.quantity, 0)
  const claims = shares.toSorted((a, b) => Number(b.residue - a.residue) || b.quantity - a.quantity)
  for (const share of claims.slice(0, mismatch / lot)) share.quantity += lot
  return shares
}

function mibgasPrice(book, got, { tick }) {
  const prices = (side, test) =>
    book.filter((order) => order.side === side && test(order)).map((order) => order.price)
  const matched = (order) => got.get(order) > 0
  const unmatched = (order) => got.get(order) < order.open
  const upper = Math.min(...prices('buy', matched), ...prices('sell', unmatched))
  const lower = Math.max(...prices('sell', matched), ...prices('buy', unmatched))
  return roundUp((upper + lower) / 2, tick)
}

function omipPrice(book, volume, { method, tick, reference }) {
  const bid = book.map((order) => order.price)
  const best = []
  for (let price = Math.min(...bid); price <= Math.max(...bid); price += tick) {
    if (volumeAt(book, price) === volume) best.push(price)
  }
  if (method === 'lowest') return best[0]
  if (method === 'highest') return best.at(-1)

  const imbalance = (price) => demand(book, price) - supply(book, price)
  const least = Math.min(...best.map((price) => Math.abs(imbalance(price))))
  const tied = best.filter((price) => Math.abs(imbalance(price)) === least)
  const positive = tied.filter((price) => imbalance(price) > 0)
  const negative = tied.filter((price) => imbalance(price) < 0)
  if (positive.length === tied.length) return tied.at(-1)
  if (negative.length === tied.length) return tied[0]

  const [low, high] = least === 0 ? [tied[0], tied.at(-1)] : [positive.at(-1), negative[0]]
  return roundUp(Math.min(high, Math.max(low, reference ?? (low + high) / 2)), tick)
}

function pair(fills) {
  const [buys, sells] = ['buy', 'sell'].map((side) =>
    fills.filter((fill) => fill.order.side === side).map((fill) => ({ ...fill })),
  )
  const matches = []
  while (buys.length > 0) {
    const quantity = Math.min(buys[0].quantity, sells[0].quantity)
    matches.push({ buy: buys[0].order, sell: sells[0].order, quantity })
    for (const queue of [buys, sells]) {
      queue[0].quantity -= quantity
      if (queue[0].quantity === 0) queue.shift()
    }
  }
  return matches
}
