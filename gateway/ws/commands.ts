// Turns requests into commands. The market gives the reason for a refusal, wherever a command can
// carry what was asked.
import { type CancelCommand, cancelCommand, type OrderCommand } from '../../core/commands.js'
import { traitsOf } from '../../core/order-types.js'
import { type Refusal, refuse } from '../../core/refusals.js'
import type { AgentRequest, QuoteEntry, QuoteSide } from '../../core/requests/commands.js'
import { commandValue, NOT_A_VALUE } from '../../core/units.js'
import type * as Wire from '../../proto/wire/generated/messages.js'
import { ORDER_TYPE_CODES, SIDE_CODES, VALIDITY_CODES, wordsOf } from '../../proto/wire/words.js'

export type TraderCommand = OrderCommand | CancelCommand | AgentRequest

const SIDES = wordsOf(SIDE_CODES)
const ORDER_TYPES = wordsOf(ORDER_TYPE_CODES)
const VALIDITIES = wordsOf(VALIDITY_CODES)

/** Names are journaled, and reach FIX drop copies, which cannot carry any other character. */
const NAME = /^[ -~\xa0-\xff]{1,128}$/
const BAD_NAME = refuse('not_allowed', 'A name is too long, or is not printable Latin-1.')
const BAD_SIDE = refuse('not_allowed', 'The side is neither buy nor sell.')
const LAST_DAY = 2 ** 30

/** Gives nothing if the request is not one that changes the market. */
export function readCommand(
  request: Wire.Request,
  agent: string,
  login: string,
): TraderCommand | Refusal | undefined {
  const command = translate(request, agent, login)
  if (command === undefined) return undefined
  // A filter that cannot be read must not pass everything.
  const side = (request.cancel ?? request.massCancel)?.side
  if (side && SIDES[side] === undefined) return BAD_SIDE
  return hasGoodNames(command) ? command : BAD_NAME
}

function translate(request: Wire.Request, agent: string, login: string): TraderCommand | undefined {
  if (request.order) return readOrder(request.order, agent, login)
  if (request.cancel) {
    const { id, requestId, product, side } = request.cancel
    return cancelCommand({ agent, login, id, requestId, product, side: SIDES[side] })
  }
  const origin = { agent, login }
  if (request.massQuote) {
    const { requestId, portfolio, confirmed } = request.massQuote
    const entries = request.massQuote.entries.map(readEntry)
    return { type: 'quote', ...origin, requestId, portfolio, confirmed, entries }
  }
  if (request.quoteCancel) {
    const { requestId, products } = request.quoteCancel
    return { type: 'massCancel', ...origin, requestId, products, portfolio: '', quotesOnly: true }
  }
  if (request.massCancel) {
    const { requestId, products, portfolio, side } = request.massCancel
    const filter = { products, portfolio, side: SIDES[side], quotesOnly: false }
    return { type: 'massCancel', ...origin, requestId, ...filter }
  }
  if (request.killSwitch) {
    const { requestId, release } = request.killSwitch
    return { type: 'killSwitch', ...origin, requestId, on: !release }
  }
  if (!request.protection) return undefined
  const { requestId, quantity, windowMs } = request.protection
  return { type: 'protection', ...origin, requestId, quantity: commandValue(quantity), windowMs }
}

function readOrder(order: Wire.NewOrder, agent: string, login: string): OrderCommand {
  const orderType = ORDER_TYPES[order.type] ?? 'simple'
  return {
    type: 'order',
    agent,
    login,
    id: order.id,
    replaces: order.replaces,
    portfolio: order.portfolio,
    product: order.product,
    side: SIDES[order.side] ?? 'sell',
    orderType,
    validity: VALIDITIES[order.validity] ?? 'session',
    quantity: commandValue(order.quantity),
    includesFilled: order.includesFilled,
    price: traitsOf(orderType).hasPrice ? commandValue(order.price ?? NOT_A_VALUE) : 0,
    peak: commandValue(order.peak),
    step: commandValue(order.step),
    target: traitsOf(orderType).hasTarget ? Math.max(0, commandValue(order.target)) : 0,
    sessionDay: Math.min(order.sessionDay, LAST_DAY),
    confirmed: order.confirmed,
    unsupported: unsupportedIn(order),
  }
}

function unsupportedIn({ side, type, validity }: Wire.NewOrder): string {
  if (SIDES[side] === undefined) return `side ${side}`
  if (ORDER_TYPES[type] === undefined) return `type ${type}`
  return VALIDITIES[validity] === undefined ? `validity ${validity}` : ''
}

function readEntry({ entryId, product, buy, sell }: Wire.QuoteEntry): QuoteEntry {
  return { entryId, product, buy: readQuoteSide(buy), sell: readQuoteSide(sell) }
}

function readQuoteSide(side: Wire.QuoteSide | null | undefined): QuoteSide | undefined {
  if (!side) return undefined
  return { price: commandValue(side.price), quantity: commandValue(side.quantity) }
}

function isName(text: string): boolean {
  return text === '' || NAME.test(text)
}

function hasGoodNames(command: TraderCommand): boolean {
  if (command.type === 'order') {
    const { id, product, replaces, portfolio } = command
    return isName(id) && isName(product) && isName(replaces) && isName(portfolio)
  }
  if (!isName(command.requestId)) return false
  switch (command.type) {
    case 'cancel':
      return isName(command.id) && isName(command.product)
    case 'quote':
      return (
        isName(command.portfolio) &&
        command.entries.every(({ entryId, product }) => isName(entryId) && isName(product))
      )
    case 'massCancel':
      return isName(command.portfolio) && command.products.every(isName)
    default:
      return true
  }
}
