import type {
  MarketEvent,
  OrderEvent,
  OrderView,
  TradeEvent,
  TradeParty,
} from '../../core/events.js'
import type { ByteReader, ByteWriter } from './bytes.js'
import {
  decoderOf,
  EVENT_FORMS,
  JSON_FORM,
  REMOVAL_CODES,
  TRADE_PHASE_CODES,
  unknownCode,
} from './codes.js'
import { packKind, unpackKind } from './order-kind.js'
import { OwnerWriter, readOwner } from './owners.js'

// Frequent events have a binary form. The rest are JSON, so a new event needs nothing here.

const { trade: TRADE, accepted: ACCEPTED, replaced: REPLACED } = EVENT_FORMS
const { filled: FILLED, restated: RESTATED, removed: REMOVED } = EVENT_FORMS

const removalOf = decoderOf('removal reason', REMOVAL_CODES)
const tradePhaseOf = decoderOf('trade phase', TRADE_PHASE_CODES)

/** An order's flags. Without one, its figures are left out, and are 0. */
const HAS_FILLS = 1
const HAS_SLICES = 2

type Execution = Pick<TradeEvent, 'trade' | 'phase' | 'price' | 'quantity'>

export class EventWriter {
  readonly owners: OwnerWriter
  /** Apart from the orders' owners, since a party has no login. */
  readonly parties: OwnerWriter

  constructor(private readonly out: ByteWriter) {
    this.owners = new OwnerWriter(out)
    this.parties = new OwnerWriter(out)
  }

  write(event: MarketEvent): void {
    const { out } = this
    switch (event.type) {
      case 'accepted':
        return this.writeOrder(ACCEPTED, event.sequence, event.order)
      case 'filled':
        this.writeOrder(FILLED, event.sequence, event.order)
        return this.writeExecution(event)
      case 'trade':
        out.byte(TRADE)
        this.writeExecution(event)
        this.writeParty(event.buy, event.product)
        return this.writeParty(event.sell, event.product)
      case 'replaced':
        this.writeOrder(REPLACED, event.sequence, event.order)
        out.text(event.previousId)
        out.int(event.previousOpen)
        return out.text(event.previousLogin)
      case 'restated':
        this.writeOrder(RESTATED, event.sequence, event.order)
        return out.byte(event.repriced ? 1 : 0)
      case 'removed':
        this.writeOrder(REMOVED, event.sequence, event.order)
        out.byte(REMOVAL_CODES[event.reason])
        out.text(event.requestId)
        return out.text(event.requestLogin)
      default:
        out.byte(JSON_FORM)
        return out.json(event)
    }
  }

  private writeOrder(form: number, sequence: number, order: OrderView): void {
    const { out } = this
    const hasFills = order.filled !== 0 || order.filledValue !== 0
    const hasSlices = order.peak !== 0 || order.step !== 0
    out.byte(form)
    out.long(sequence)
    this.owners.write(order.agent, order.login, order.portfolio, order.product)
    out.text(order.id)
    out.byte(packKind(order.side, order.orderType, order.validity))
    out.byte((hasFills ? HAS_FILLS : 0) | (hasSlices ? HAS_SLICES : 0))
    out.long(order.number)
    out.long(order.publicId)
    out.int(order.price)
    out.int(order.open)
    if (hasFills) {
      out.int(order.filled)
      out.long(order.filledValue)
    }
    if (hasSlices) {
      out.int(order.peak)
      out.int(order.step)
    }
  }

  private writeExecution({ trade, phase, price, quantity }: Execution): void {
    const { out } = this
    out.long(trade)
    out.byte(TRADE_PHASE_CODES[phase])
    out.int(price)
    out.int(quantity)
  }

  private writeParty({ agent, portfolio, id }: TradeParty, product: string): void {
    this.parties.write(agent, '', portfolio, product)
    this.out.text(id)
  }
}

export function readEvent(input: ByteReader): MarketEvent {
  const form = input.byte()
  if (form === JSON_FORM) return input.json<MarketEvent>()
  if (form !== TRADE) return readOrderEvent(input, form)
  const execution = readExecution(input)
  const { product, ...buy } = readParty(input)
  const { agent, portfolio, id } = readParty(input)
  return { type: 'trade', ...execution, product, buy, sell: { agent, portfolio, id } }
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
      const reason = removalOf(input.byte())
      const [requestId, requestLogin] = [input.text(), input.text()]
      return { type: 'removed', agent, sequence, order, reason, requestId, requestLogin }
    }
    default:
      return unknownCode('event form', form)
  }
}

function readOrder(input: ByteReader): OrderView {
  const { agent, login, portfolio, product } = readOwner(input)
  const id = input.text()
  const { side, orderType, validity } = unpackKind(input.byte())
  const flags = input.byte()
  return {
    agent,
    login,
    portfolio,
    id,
    number: input.long(),
    publicId: input.long(),
    product,
    side,
    orderType,
    validity,
    price: input.int(),
    open: input.int(),
    filled: flags & HAS_FILLS ? input.int() : 0,
    filledValue: flags & HAS_FILLS ? input.long() : 0,
    peak: flags & HAS_SLICES ? input.int() : 0,
    step: flags & HAS_SLICES ? input.int() : 0,
  }
}

function readExecution(input: ByteReader): Execution {
  return {
    trade: input.long(),
    phase: tradePhaseOf(input.byte()),
    price: input.int(),
    quantity: input.int(),
  }
}

function readParty(input: ByteReader): TradeParty & { product: string } {
  const { agent, portfolio, product } = readOwner(input)
  return { agent, portfolio, id: input.text(), product }
}
