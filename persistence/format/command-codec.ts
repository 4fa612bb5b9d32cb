import { type Command, ORDER_TYPES, type OrderCommand, VALIDITIES } from '../../core/commands.js'
import type { ByteReader, ByteWriter } from './bytes.js'

// Frequent commands have a binary form. The rest are JSON, so a new command needs nothing here.
const JSON_FORM = 0
const ORDER = 1
const CANCEL = 2

const CANCEL_SIDES = [undefined, 'buy', 'sell'] as const

export function writeCommand(out: ByteWriter, command: Command): void {
  if (command.type === 'order') return writeOrder(out, command)
  if (command.type !== 'cancel') {
    out.byte(JSON_FORM)
    return out.json(command)
  }
  out.byte(CANCEL)
  out.text(command.agent)
  out.text(command.login)
  out.text(command.id)
  out.text(command.requestId)
  out.text(command.product)
  out.byte(CANCEL_SIDES.indexOf(command.side))
}

export function readCommand(input: ByteReader): Command {
  const form = input.byte()
  if (form === ORDER) return readOrder(input)
  if (form !== CANCEL) return input.json<Command>()
  return {
    type: 'cancel',
    agent: input.text(),
    login: input.text(),
    id: input.text(),
    requestId: input.text(),
    product: input.text(),
    side: CANCEL_SIDES[input.byte()],
  }
}

function writeOrder(out: ByteWriter, order: OrderCommand): void {
  out.byte(ORDER)
  out.text(order.agent)
  out.text(order.login)
  out.text(order.id)
  out.text(order.replaces)
  out.text(order.portfolio)
  out.text(order.product)
  out.byte(order.side === 'buy' ? 0 : 1)
  out.byte(ORDER_TYPES.indexOf(order.orderType))
  out.byte(VALIDITIES.indexOf(order.validity))
  out.int(order.quantity)
  out.byte(order.includesFilled ? 1 : 0)
  out.int(order.price)
  out.int(order.peak)
  out.int(order.step)
  out.long(order.target)
  out.int(order.sessionDay)
  out.byte(order.confirmed ? 1 : 0)
  out.text(order.unsupported)
}

function readOrder(input: ByteReader): OrderCommand {
  return {
    type: 'order',
    agent: input.text(),
    login: input.text(),
    id: input.text(),
    replaces: input.text(),
    portfolio: input.text(),
    product: input.text(),
    side: input.byte() === 0 ? 'buy' : 'sell',
    orderType: ORDER_TYPES[input.byte()],
    validity: VALIDITIES[input.byte()],
    quantity: input.int(),
    includesFilled: input.byte() === 1,
    price: input.int(),
    peak: input.int(),
    step: input.int(),
    target: input.long(),
    sessionDay: input.int(),
    confirmed: input.byte() === 1,
    unsupported: input.text(),
  }
}
