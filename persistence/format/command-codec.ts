import { type Command, type OrderCommand, orderCommand } from '../../core/commands.js'
import type { ByteReader, ByteWriter } from './bytes.js'
import { COMMAND_FORMS, JSON_FORM, unknownCode } from './codes.js'
import { packKind, unpackKind } from './order-kind.js'
import { OwnerWriter, readOwner } from './owners.js'

// Frequent commands have a binary form. The rest are JSON, so a new command needs nothing here.

const { order: ORDER, cancel: CANCEL } = COMMAND_FORMS

const CANCEL_SIDES = [undefined, 'buy', 'sell'] as const

/** An order's flags. */
const INCLUDES_FILLED = 1
const CONFIRMED = 2
/** Without it, the rare terms are left out, and are 0 or empty. */
const HAS_RARE_TERMS = 4

export class CommandWriter {
  readonly owners: OwnerWriter

  constructor(private readonly out: ByteWriter) {
    this.owners = new OwnerWriter(out)
  }

  write(command: Command): void {
    const { out } = this
    if (command.type === 'order') return this.writeOrder(command)
    if (command.type !== 'cancel') {
      out.byte(JSON_FORM)
      return out.json(command)
    }
    out.byte(CANCEL)
    this.owners.write(command.agent, command.login, '', command.product)
    out.text(command.id)
    out.text(command.requestId)
    out.byte(CANCEL_SIDES.indexOf(command.side))
  }

  private writeOrder(order: OrderCommand): void {
    const { out } = this
    const { peak, step, target, sessionDay, unsupported } = order
    const isRare = (peak | step | sessionDay) !== 0 || target !== 0 || unsupported !== ''
    out.byte(ORDER)
    this.owners.write(order.agent, order.login, order.portfolio, order.product)
    out.text(order.id)
    out.text(order.replaces)
    out.byte(packKind(order.side, order.orderType, order.validity))
    out.int(order.quantity)
    out.int(order.price)
    const flags = (order.includesFilled ? INCLUDES_FILLED : 0) | (order.confirmed ? CONFIRMED : 0)
    out.byte(isRare ? flags | HAS_RARE_TERMS : flags)
    if (!isRare) return
    out.int(peak)
    out.int(step)
    out.long(target)
    out.int(sessionDay)
    out.text(unsupported)
  }
}

export function readCommand(input: ByteReader): Command {
  const form = input.byte()
  if (form === ORDER) return readOrder(input)
  if (form === JSON_FORM) return input.json<Command>()
  if (form !== CANCEL) return unknownCode('command form', form)
  const { agent, login, product } = readOwner(input)
  const [id, requestId] = [input.text(), input.text()]
  return { type: 'cancel', agent, login, id, requestId, product, side: CANCEL_SIDES[input.byte()] }
}

function readOrder(input: ByteReader): OrderCommand {
  const { agent, login, portfolio, product } = readOwner(input)
  const id = input.text()
  const replaces = input.text()
  const { side, orderType, validity } = unpackKind(input.byte())
  const quantity = input.int()
  const price = input.int()
  const flags = input.byte()
  const isRare = (flags & HAS_RARE_TERMS) !== 0
  return orderCommand({
    agent,
    login,
    id,
    replaces,
    portfolio,
    product,
    side,
    orderType,
    validity,
    quantity,
    includesFilled: (flags & INCLUDES_FILLED) !== 0,
    price,
    peak: isRare ? input.int() : 0,
    step: isRare ? input.int() : 0,
    target: isRare ? input.long() : 0,
    sessionDay: isRare ? input.int() : 0,
    confirmed: (flags & CONFIRMED) !== 0,
    unsupported: isRare ? input.text() : '',
  })
}
