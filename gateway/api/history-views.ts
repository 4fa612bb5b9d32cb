// How the journal's events read in the API's history.
import { z } from 'zod'
import { type MarketEvent, type OrderView, TRADE_PHASES } from '../../core/events.js'
import { traitsOf } from '../../core/order-types.js'
import type { HistoryEntry } from '../../persistence/history/query.js'
import { price, side, time } from './values.js'

export const activity = z.object({
  sequence: z.int(),
  time,
  type: z.string().describe('such as accepted, replaced, filled, removed, rejected or message'),
  id: z.string().optional().describe("the order's"),
  product: z.string().optional(),
  portfolio: z.string().optional(),
  side: side.optional(),
  price: price.optional(),
  quantity: z.int().optional().describe('traded in a fill; otherwise open'),
  trade: z.int().optional(),
  phase: z.enum(TRADE_PHASES).optional(),
  login: z.string().optional(),
  reason: z.string().optional(),
  text: z.string().optional(),
})
type Activity = z.output<typeof activity>

function ofOrder({
  id,
  product,
  portfolio,
  side,
  orderType,
  price,
  open,
  login,
}: OrderView): Partial<Activity> {
  const limit = traitsOf(orderType).hasPrice ? price : undefined
  return { id, product, portfolio, side, price: limit, quantity: open, login }
}

function details(event: MarketEvent): Partial<Activity> {
  switch (event.type) {
    case 'filled': {
      const { trade, phase, price, quantity } = event
      return { ...ofOrder(event.order), trade, phase, price, quantity }
    }
    case 'fillCancelled': {
      const { trade, phase, price, quantity, reason } = event
      return { ...ofOrder(event.orderAfter), trade, phase, price, quantity, reason }
    }
    case 'removed':
      return { ...ofOrder(event.order), reason: event.reason }
    case 'rejected': {
      const { id, product, side, login } = event.command
      return { id, product, side, login, reason: event.reason, text: event.message }
    }
    case 'answered': {
      const { request, refusal } = event
      return {
        login: request.login,
        reason: refusal?.reason,
        text: refusal?.message ?? request.type,
      }
    }
    case 'message':
      return { text: event.text }
    default:
      return 'order' in event ? ofOrder(event.order) : {}
  }
}

export function activityOf({ position, time, event }: HistoryEntry): Activity[] {
  return [{ sequence: position, time, type: event.type, ...details(event) }]
}

export const message = z.object({ sequence: z.int(), time, toAll: z.boolean(), text: z.string() })

export function messageOf({ time, event }: HistoryEntry): z.output<typeof message>[] {
  return event.type === 'message' ? [{ ...event, time }] : []
}

export const publicTrade = z.object({
  time,
  type: z.enum(['trade', 'tradeCancelled']),
  trade: z.int(),
  product: z.string(),
  phase: z.enum(TRADE_PHASES),
  price,
  quantity: z.int(),
})

export function publicTradeOf({ time, event }: HistoryEntry): z.output<typeof publicTrade>[] {
  if (event.type !== 'trade' && event.type !== 'tradeCancelled') return []
  const { trade, product, phase, price, quantity } = event.type === 'trade' ? event : event.trade
  // As in market data, a registered trade is its parties' own business.
  if (phase === 'otc') return []
  return [{ time, type: event.type, trade, product, phase, price, quantity }]
}

export const audited = z.object({
  number: z.int(),
  time,
  login: z.string(),
  role: z.string(),
  operation: z.string(),
  outcome: z.string().describe('done, repeated, or the reason for a refusal'),
  message: z.string().optional(),
  input: z
    .unknown()
    .describe('as journaled: prices in thousandths, money in cents, days from 1970'),
})

export function auditedOf(entry: HistoryEntry): z.output<typeof audited>[] {
  const { position, time, event, command } = entry
  if (event.type !== 'performed' || command === undefined) return []
  const { by, name, input } = command
  const outcome = event.denial?.reason ?? (event.repeated ? 'repeated' : 'done')
  const who = { login: by.login, role: by.role }
  const message = event.denial?.message
  return [{ number: position, time, ...who, operation: name, outcome, message, input }]
}
