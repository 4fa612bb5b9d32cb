import { parseDay } from '../../core/calendar/days.js'
import { cancelCommand, orderCommand, VALIDITIES } from '../../core/commands.js'
import { ORDER_TYPES } from '../../core/order-types.js'
import { commandValue, formatPrice, parseScaled } from '../../core/units.js'

const price = (text) => commandValue(parseScaled(text, 3))
const quantity = (text) => commandValue(parseScaled(text, 0))

/** Orders `A`, `A2` and `A3` all belong to agent `A`. */
export const agentOf = (id) => id.replace(/\d+$/, '')

/** The words that take a value, and the fields of the command that each sets. */
const CLAUSES = {
  '@': (text) => ({ price: price(text) }),
  peak: (text) => ({ orderType: 'iceberg', peak: quantity(text) }),
  step: (text) => ({ step: price(text) }),
  replaces: (id) => ({ replaces: id }),
  takes: (id, publicIdOf) => ({ orderType: 'take', target: publicIdOf(id) }),
  portfolio: (name) => ({ portfolio: name }),
  for: (date) => ({ sessionDay: parseDay(date) }),
}

/**
 * Reads `cancel A`, or `A sell 100 @ 30.00` followed by any of: an order type, a validity,
 * `unconfirmed`, `peak 20`, `step 0.10`, `replaces A2`, `takes B`, `portfolio P`, `for 2027-01-13`.
 */
export function parseLine(line, product, publicIdOf) {
  const [id, side, amount, ...words] = line.split(' ')
  if (id === 'cancel') return cancelCommand({ agent: agentOf(side), id: side })
  if (side !== 'buy' && side !== 'sell') throw new Error(`No side in "${line}"`)
  const order = { agent: agentOf(id), id, product, side, quantity: quantity(amount) }
  order.confirmed = true
  while (words.length > 0) {
    const word = words.shift()
    if (ORDER_TYPES.includes(word)) order.orderType = word
    else if (VALIDITIES.includes(word)) order.validity = word
    else if (word === 'unconfirmed') order.confirmed = false
    else if (word in CLAUSES) Object.assign(order, CLAUSES[word](words.shift(), publicIdOf))
    else throw new Error(`Unknown word "${word}" in "${line}"`)
  }
  return orderCommand(order)
}

/** `A sell 100 @ 30.00`, with the quantity still open. */
export function describeOrder({ id, side, open, price }) {
  return `${id} ${side} ${open} @ ${formatPrice(price)}`
}

/** A line for each type of event, or nothing where another line already tells it. */
export const NARRATORS = {
  accepted: () => undefined,
  filled: () => undefined,
  replaced: ({ previousId, previousOpen }) => `remove ${previousId} ${previousOpen} replaced`,
  restated: ({ order }) =>
    order.orderType === 'iceberg' ? `slice ${describeOrder(order)}` : undefined,
  removed: ({ order, reason }) => `remove ${order.id} ${order.open} ${reason}`,
  rejected: ({ command, reason }) => `refuse ${command.id} ${reason}`,
  trade: ({ buy, sell, quantity, price }) =>
    `trade ${buy.id}/${sell.id} ${quantity} @ ${formatPrice(price)}`,
  auction: ({ quantity, price }) => `auction ${quantity} @ ${formatPrice(price)}`,
  phase: ({ phase }) => phase,
  listed: () => 'listed',
  delisted: () => 'delisted',
}
