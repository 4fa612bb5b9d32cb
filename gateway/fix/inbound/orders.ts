// Turns order messages into commands. It judges nothing: the market gives the reason for a refusal.
import { cancelCommand } from '../../../core/commands.js'
import type { CancelCommand, OrderCommand, Validity } from '../../../core/commands.js'
import { type OrderType, traitsOf } from '../../../core/order-types.js'
import { commandValue, type Day, type Side } from '../../../core/units.js'
import type { Fields } from '../../../proto/fix/fields.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import { ALL_OR_NONE, MsgType, OrdType, SideCode, TimeInForce } from '../codes.js'

/** Standard tags that would change what an order means, and the value that would not, if any. */
const CONDITIONS: readonly { tag: number; name: string; harmless?: RegExp }[] = [
  { tag: Tag.ExecInst, name: 'ExecInst', harmless: /^G$/ },
  { tag: Tag.MinQty, name: 'MinQty', harmless: /^[0.]+$/ },
  { tag: Tag.StopPx, name: 'StopPx', harmless: /^[0.]+$/ },
  { tag: Tag.Currency, name: 'Currency', harmless: /^EUR$/ },
  { tag: Tag.PriceType, name: 'PriceType', harmless: /^2$/ },
  { tag: Tag.QtyType, name: 'QtyType', harmless: /^0$/ },
  { tag: Tag.EffectiveTime, name: 'EffectiveTime' },
  { tag: Tag.ExpireTime, name: 'ExpireTime' },
  { tag: Tag.ExpireDate, name: 'ExpireDate' },
  { tag: Tag.CashOrderQty, name: 'CashOrderQty' },
  { tag: Tag.OrderPercent, name: 'OrderPercent' },
  { tag: Tag.OrderQty2, name: 'OrderQty2' },
  { tag: Tag.Price2, name: 'Price2' },
  { tag: Tag.MaxShow, name: 'MaxShow' },
  { tag: Tag.PegOffsetValue, name: 'PegOffsetValue' },
  { tag: Tag.DiscretionInst, name: 'DiscretionInst' },
  { tag: Tag.DiscretionOffsetValue, name: 'DiscretionOffsetValue' },
  { tag: Tag.TargetStrategy, name: 'TargetStrategy' },
]
const CONDITION_TAGS = CONDITIONS.map(({ tag }) => tag)

/** From a NewOrderSingle or an OrderCancelReplaceRequest. */
export function readOrder(message: FixMessage, agent: string, login: string): OrderCommand {
  const orderType = orderTypeOf(message)
  return {
    type: 'order',
    agent,
    login,
    id: message.text(Tag.ClOrdID),
    replaces: message.text(Tag.OrigClOrdID),
    portfolio: message.name(Tag.Account),
    product: message.name(Tag.Symbol),
    side: readSide(message) ?? 'sell',
    orderType,
    validity: validityOf(message),
    quantity: message.quantity(Tag.OrderQty),
    includesFilled: message.type === MsgType.OrderCancelReplaceRequest,
    price: traitsOf(orderType).hasPrice ? message.price(Tag.Price) : 0,
    peak: message.has(Tag.MaxFloor) ? message.quantity(Tag.MaxFloor) : 0,
    step: message.has(Tag.IcebergStep) ? message.price(Tag.IcebergStep) : 0,
    target: traitsOf(orderType).hasTarget
      ? Math.max(0, commandValue(message.count(Tag.QuoteID)))
      : 0,
    sessionDay: sessionDayOf(message),
    confirmed: message.flag(Tag.WarningConfirmed),
    unsupported: unsupportedType(message, orderType) || unsupportedCondition(message),
  }
}

/** From an OrderCancelRequest. */
export function readCancel(message: FixMessage, agent: string, login: string): CancelCommand {
  return cancelCommand({
    agent,
    login,
    id: message.text(Tag.OrigClOrdID),
    requestId: message.text(Tag.ClOrdID),
    product: message.name(Tag.Symbol),
    side: readSide(message),
  })
}

export function readSide(message: FixMessage): Side | undefined {
  const code = message.char(Tag.Side)
  return code === SideCode.Buy ? 'buy' : code === SideCode.Sell ? 'sell' : undefined
}

function orderTypeOf(message: FixMessage): OrderType {
  const type = message.char(Tag.OrdType)
  if (type === OrdType.Market) return 'market'
  if (type === OrdType.PreviouslyQuoted) return 'take'
  const time = message.char(Tag.TimeInForce)
  if (time === TimeInForce.ImmediateOrCancel) return 'fak'
  if (time === TimeInForce.FillOrKill) return 'fok'
  if (message.is(Tag.ExecInst, ALL_OR_NONE)) return 'aon'
  return message.has(Tag.MaxFloor) ? 'iceberg' : 'simple'
}

function validityOf(message: FixMessage): Validity {
  const time = message.char(Tag.TimeInForce)
  if (time === TimeInForce.GoodTillCancel) return 'extended'
  return time === TimeInForce.AtTheOpening ? 'auction' : 'session'
}

/** Day 0 means "not given", so an absurdly early date must not become it. */
function sessionDayOf(message: FixMessage): Day {
  return message.has(Tag.TradeDate) ? Math.max(1, message.date(Tag.TradeDate)) : 0
}

function unsupportedType(message: FixMessage, orderType: OrderType): string {
  if (readSide(message) === undefined) return `Side ${message.char(Tag.Side)}`
  const type = message.char(Tag.OrdType)
  const known = type === OrdType.Limit || orderType === 'market' || orderType === 'take'
  if (!known) return `OrdType ${type}`
  const time = message.char(Tag.TimeInForce)
  if (time > TimeInForce.FillOrKill) return `TimeInForce ${time}`
  if (orderType !== 'market' && orderType !== 'fak') return ''
  const whole = time === TimeInForce.FillOrKill || message.is(Tag.ExecInst, ALL_OR_NONE)
  return whole ? `an all-or-none ${orderType} order` : ''
}

export function unsupportedCondition(message: Fields): string {
  if (!message.hasAny(CONDITION_TAGS)) return ''
  for (const { tag, name, harmless } of CONDITIONS) {
    if (message.has(tag) && !harmless?.test(message.name(tag))) {
      return `${name} (${tag}=${message.text(tag)})`
    }
  }
  return ''
}
