import { ORDER_TYPES, VALIDITIES } from '../../core/commands.js'
import {
  type MarketEvent,
  type OrderEvent,
  type OrderView,
  REMOVAL_REASONS,
  TRADE_PHASES,
  type TradeEvent,
  type TradeParty,
} from '../../core/events.js'
import type { ByteReader, ByteWriter } from './bytes.js'

// Frequent events have a binary form. The rest are JSON, so a new event needs nothing here.
// Each names its agent and product in full, so it can be read with no other record at hand.
const JSON_FORM = 0
const TRADE = 1
const ACCEPTED = 2
const REPLACED = 3
const FILLED = 4
const RESTATED = 5
const REMOVED = 6

export function writeEvent(out: ByteWriter, event: MarketEvent): void {
  switch (event.type) {
    case 'accepted':
      return writeOrder(out, ACCEPTED, event)
    case 'replaced':
      writeOrder(out, REPLACED, event)
      out.text(event.previousId)
      out.int(event.previousOpen)
      return out.text(event.previousLogin)
    case 'filled':
      writeOrder(out, FILLED, event)
      return writeExecution(out, event)
    case 'restated':
      writeOrder(out, RESTATED, event)
      return out.byte(event.repriced ? 1 : 0)
    case 'removed':
      writeOrder(out, REMOVED, event)
      out.byte(REMOVAL_REASONS.indexOf(event.reason))
      out.text(event.requestId)
      return out.text(event.requestLogin)
    case 'trade':
      out.byte(TRADE)
      writeExecution(out, event)
      out.text(event.product)
      writeParty(out, event.buy)
      return writeParty(out, event.sell)
    default:
      out.byte(JSON_FORM)
      return out.json(event)
  }
}

export function readEvent(input: ByteReader): MarketEvent {
  const form = input.byte()
  if (form === JSON_FORM) return input.json<MarketEvent>()
  if (form !== TRADE) return readOrderEvent(input, form)
  return {
    type: 'trade',
    ...readExecution(input),
    product: input.text(),
    buy: readParty(input),
    sell: readParty(input),
  }
}

function readOrderEvent(input: ByteReader, form: number): OrderEvent {
  const sequence = input.long()
  const order = readOrder(input)
  const { agent } = order
  switch (form) {
    case ACCEPTED:
      return { type: 'accepted', agent, sequence, order }
    case REPLACED: {
      const [previousId, previousOpen, previousLogin] = [input.text(), input.int(), input.text()]
      return { type: 'replaced', agent, sequence, order, previousId, previousOpen, previousLogin }
    }
    case FILLED:
      return { type: 'filled', agent, sequence, order, ...readExecution(input) }
    case RESTATED:
      return { type: 'restated', agent, sequence, order, repriced: input.byte() === 1 }
    case REMOVED: {
      const reason = REMOVAL_REASONS[input.byte()]
      const [requestId, requestLogin] = [input.text(), input.text()]
      return { type: 'removed', agent, sequence, order, reason, requestId, requestLogin }
    }
    default:
      throw new Error(`The journal holds an event of unknown form ${form}.`)
  }
}

function writeOrder(out: ByteWriter, form: number, { sequence, order }: OrderEvent): void {
  out.byte(form)
  out.long(sequence)
  out.text(order.agent)
  out.text(order.login)
  out.text(order.portfolio)
  out.text(order.id)
  out.long(order.number)
  out.long(order.publicId)
  out.text(order.product)
  out.byte(order.side === 'buy' ? 0 : 1)
  out.byte(ORDER_TYPES.indexOf(order.orderType))
  out.byte(VALIDITIES.indexOf(order.validity))
  out.int(order.price)
  out.int(order.open)
  out.int(order.filled)
  out.long(order.filledValue)
  out.int(order.peak)
  out.int(order.step)
}

function readOrder(input: ByteReader): OrderView {
  return {
    agent: input.text(),
    login: input.text(),
    portfolio: input.text(),
    id: input.text(),
    number: input.long(),
    publicId: input.long(),
    product: input.text(),
    side: input.byte() === 0 ? 'buy' : 'sell',
    orderType: ORDER_TYPES[input.byte()],
    validity: VALIDITIES[input.byte()],
    price: input.int(),
    open: input.int(),
    filled: input.int(),
    filledValue: input.long(),
    peak: input.int(),
    step: input.int(),
  }
}

type Execution = Pick<TradeEvent, 'trade' | 'phase' | 'price' | 'quantity'>

function writeExecution(out: ByteWriter, { trade, phase, price, quantity }: Execution): void {
  out.long(trade)
  out.byte(TRADE_PHASES.indexOf(phase))
  out.int(price)
  out.int(quantity)
}

function readExecution(input: ByteReader): Execution {
  return {
    trade: input.long(),
    phase: TRADE_PHASES[input.byte()],
    price: input.int(),
    quantity: input.int(),
  }
}

function writeParty(out: ByteWriter, { agent, portfolio, id }: TradeParty): void {
  out.text(agent)
  out.text(portfolio)
  out.text(id)
}

function readParty(input: ByteReader): TradeParty {
  return { agent: input.text(), portfolio: input.text(), id: input.text() }
}
