// The groups of fields that execution reports share.
import type { Validity } from '../../../core/commands.js'
import type { OrderStanding, OrderView } from '../../../core/events.js'
import { type OrderType, traitsOf } from '../../../core/order-types.js'
import type { Quantity, Side } from '../../../core/units.js'
import { Fragment } from '../../../proto/fix/fragment.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import { ALL_OR_NONE, OrdStatus, OrdType, SideCode, TimeInForce } from '../codes.js'

/** FIX's stand-ins for an OrderID and a Symbol that do not exist. */
export const NO_ORDER_ID = 'NONE'
export const NO_SYMBOL = '[N/A]'

const TIMES_IN_FORCE: Record<Validity, string> = {
  session: TimeInForce.Day,
  extended: TimeInForce.GoodTillCancel,
  auction: TimeInForce.AtTheOpening,
}

function byValidity(type: string, fixedTime?: string, instruction?: string): Map<string, Fragment> {
  const entries = Object.entries(TIMES_IN_FORCE).map(([validity, time]) => {
    const fields: [number, string][] = [
      [Tag.OrdType, type],
      [Tag.TimeInForce, fixedTime ?? time],
    ]
    if (instruction !== undefined) fields.push([Tag.ExecInst, instruction])
    return [validity, Fragment.of(...fields)] as const
  })
  return new Map(entries)
}

const TYPE_FIELDS: Record<OrderType, Map<string, Fragment>> = {
  simple: byValidity(OrdType.Limit),
  iceberg: byValidity(OrdType.Limit),
  aon: byValidity(OrdType.Limit, undefined, ALL_OR_NONE),
  fak: byValidity(OrdType.Limit, TimeInForce.ImmediateOrCancel),
  fok: byValidity(OrdType.Limit, TimeInForce.FillOrKill),
  market: byValidity(OrdType.Market),
  take: byValidity(OrdType.PreviouslyQuoted),
}

/** The usual order is spared the two lookups. */
const LIMIT_FOR_THE_DAY = TYPE_FIELDS.simple.get('session')
const BUY = Fragment.of([Tag.Side, SideCode.Buy])
const SELL = Fragment.of([Tag.Side, SideCode.Sell])
const NOTHING_FILLED = Fragment.of([Tag.CumQty, '0'], [Tag.AvgPx, '0'])

export function writeSide(writer: FixWriter, side: Side): void {
  writer.fragment(side === 'buy' ? BUY : SELL)
}

/** OrdType, TimeInForce and ExecInst. */
export function writeType(writer: FixWriter, orderType: OrderType, validity: Validity): void {
  const isUsual = orderType === 'simple' && validity === 'session'
  const fields = isUsual ? LIMIT_FOR_THE_DAY : TYPE_FIELDS[orderType].get(validity)
  if (fields !== undefined) writer.fragment(fields)
}

/** What an order is, apart from its ClOrdID and how far it has got. */
export function writeOrder(writer: FixWriter, order: OrderView): void {
  writer.serial(Tag.OrderID, order.agent, order.number)
  if (order.publicId !== 0) writer.integer(Tag.SecondaryOrderID, order.publicId)
  writer.text(Tag.Account, order.portfolio).text(Tag.Symbol, order.product)
  writeSide(writer, order.side)
  writer.integer(Tag.OrderQty, order.filled + order.open)
  writeType(writer, order.orderType, order.validity)
  if (traitsOf(order.orderType).hasPrice) writer.price(Tag.Price, order.price)
  if (order.peak !== 0) writer.integer(Tag.MaxFloor, order.peak)
}

type Fills = Pick<OrderView, 'filled' | 'filledValue'>

/** LeavesQty, CumQty, and AvgPx rounded half up to six decimals. */
export function writeProgress(writer: FixWriter, leaves: Quantity, fills?: Fills): void {
  writer.integer(Tag.LeavesQty, leaves)
  if (fills === undefined || fills.filled === 0) {
    writer.fragment(NOTHING_FILLED)
    return
  }
  const { filled, filledValue } = fills
  // In two steps, because a thousand times the value may be too large to be exact.
  const thousandths = Math.floor(filledValue / filled)
  const millionths = Math.round(((filledValue - thousandths * filled) * 1000) / filled)
  writer.integer(Tag.CumQty, filled)
  if (millionths === 0) writer.price(Tag.AvgPx, thousandths)
  else writer.decimal(Tag.AvgPx, thousandths * 1000 + millionths, 6)
}

export function workingStatus(filled: Quantity): string {
  return filled === 0 ? OrdStatus.New : OrdStatus.PartiallyFilled
}

/** An id that was replaced counts as cancelled: FIX 4.4 has no status for it. */
export function standingStatus(standing: OrderStanding | undefined): string {
  switch (standing?.state) {
    case undefined:
      return OrdStatus.Rejected
    case 'open':
      return workingStatus(standing.filled)
    case 'filled':
      return OrdStatus.Filled
    case 'expired':
      return OrdStatus.Expired
    case 'cancelled':
    case 'replaced':
      return OrdStatus.Canceled
  }
}

export function writeOrderId(writer: FixWriter, agent: string, standing?: OrderStanding): void {
  if (standing === undefined) writer.text(Tag.OrderID, NO_ORDER_ID)
  else writer.serial(Tag.OrderID, agent, standing.number)
}
