// Rules §4.3.4 and §4.3.5, each as a plain condition. The first that holds names the refusal.
import { counterparties, crosses } from './walk.js'

const firstThatHolds = (faults) => Object.keys(faults).find((reason) => faults[reason]())
const onGrid = (value, unit, least, most) => value % unit === 0 && value >= least && value <= most

/** `order` has the command's terms, with its `open` quantity and its portfolio worked out. */
export function orderRefusal(market, listing, order, old) {
  const agent = market.agents.get(order.agent)
  const { product, phase } = listing ?? {}
  const isIceberg = order.orderType === 'iceberg'
  return firstThatHolds({
    throttled: () =>
      !order.replaces && market.openOrders(order.agent).length >= market.settings.maxOpenOrders,
    unknown_product: () => !listing,
    closed: () => !takesOrders(market.day, listing, order),
    unknown_order: () =>
      (order.replaces && (old?.product !== order.product || old.side !== order.side)) ||
      (order.orderType === 'take' && phase === 'CON' && !listing.book.some(fitsTake(order))),
    duplicate_id: () => agent.ids.has(order.id),
    not_allowed: () => order.id.length > 64 || !product.book || !suits(phase, agent, order),
    not_authorised: () => !holdsPortfolio(market, order),
    bad_quantity: () =>
      !onGrid(order.open, product.lot, product.lot, product.maxQuantity) ||
      (isIceberg && !onGrid(order.peak, product.lot, product.lot, order.open - 1)),
    bad_price: () =>
      order.orderType !== 'market' &&
      (!onGrid(order.price, product.tick, product.minPrice, product.maxPrice) ||
        !onGrid(order.step, product.tick, 0, product.maxPrice)),
    self_match: () => matchesItself(listing, order),
    group_match: () => matchesGroup(market, listing, order),
    needs_confirmation: () =>
      !order.confirmed &&
      order.orderType !== 'market' &&
      Math.abs(order.price - listing.lastPrice) >= market.settings.priceWarningRange,
  })
}

export function reEntryRefusal(market, listing, order) {
  return firstThatHolds({
    not_authorised: () => !holdsPortfolio(market, order),
    self_match: () => matchesItself(listing, order),
    group_match: () => matchesGroup(market, listing, order),
  })
}

export function cancelRefusal(market, cancel, order) {
  const code = cancel.product || order?.product
  return firstThatHolds({
    unknown_product: () => cancel.product && !market.listings.has(code),
    closed: () => market.listings.get(code)?.phase === 'MAT',
    unknown_order: () =>
      !order || order.product !== code || order.side !== (cancel.side ?? order.side),
  })
}

function takesOrders(day, { product, phase }, { sessionDay }) {
  const weekend = [0, 6].includes(new Date(day * 86_400_000).getUTCDay())
  const stores = phase === 'UPC' && product.segment === 'spot' && !weekend
  const session = day < product.firstTrading ? product.firstTrading : day
  return (stores || phase === 'AUC' || phase === 'CON') && [0, session].includes(sessionDay)
}

function suits(phase, agent, { orderType, validity, peak, step, unsupported }) {
  if (unsupported || (orderType !== 'iceberg' && (peak || step))) return false
  if (validity === 'extended' && orderType !== 'simple') return false
  if (phase === 'CON') return validity !== 'auction'
  return (
    orderType === 'simple' || (phase === 'AUC' && orderType === 'aon' && agent.liquidityProvider)
  )
}

const fitsTake = (take) => (aon) =>
  aon.orderType === 'aon' &&
  aon.publicId === take.target &&
  aon.side !== take.side &&
  aon.price === take.price &&
  aon.open === take.open

function holdsPortfolio(market, { agent, portfolio }) {
  return market.settings.sandbox || market.agents.get(agent).portfolios.includes(portfolio)
}

function matchesItself(listing, order) {
  if (listing.phase === 'CON') return counterparties(listing, order).includes(order.agent)
  return listing.book.some((other) => other.agent === order.agent && crosses(order, other))
}

function matchesGroup(market, { phase, book }, order) {
  const groupOf = ({ agent }) => market.agents.get(agent).group
  if (phase !== 'CON' || groupOf(order) === '') return false
  return book.some((other) => groupOf(other) === groupOf(order) && crosses(order, other))
}
