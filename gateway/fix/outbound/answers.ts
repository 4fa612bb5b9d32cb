// The answers to requests that cover many orders: quotes, mass cancels and the kill switch.
import type { RefusalReason } from '../../../core/refusals.js'
import type { AgentRequest, QuoteCommand } from '../../../core/requests/commands.js'
import type { AnsweredEvent, RefusedQuote } from '../../../core/requests/events.js'
import type { TrippedEvent } from '../../../core/requests/events.js'
import type { Instant } from '../../../core/units.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import { MsgType, Scope } from '../codes.js'
import { OTHER_REASON, refusalText } from '../refusals.js'
import { NO_ORDER_ID, writeSide } from './order-fields.js'

const QuoteStatus = { Accepted: 0, CanceledForSymbols: 1, CanceledAll: 4, Rejected: 5 } as const
const MASS_CANCEL_REJECTED = '0'
const UNKNOWN_SECURITY = 1
/** How many refused sides an acknowledgement explains in words. It lists them all. */
const EXPLAINED_SIDES = 10

/** QuoteRejectReason (300) and QuoteEntryRejectReason (368), where FIX has one that fits. */
const QUOTE_REJECT_REASONS: Partial<Record<RefusalReason, number>> = {
  unknown_product: 1,
  closed: 2,
  operating_limit: 3,
  duplicate_id: 6,
  self_match: 7,
  bad_price: 8,
  price_limit: 8,
  not_authorised: 9,
}

function isAboutQuotes(request: AgentRequest): boolean {
  return request.type === 'massCancel' ? request.quotesOnly : request.type !== 'killSwitch'
}

export function answerType({ request }: AnsweredEvent): string {
  return isAboutQuotes(request) ? MsgType.MassQuoteAcknowledgement : MsgType.OrderMassCancelReport
}

/** `scope` is the MassCancelRequestType to echo, if the command could not hold it. */
export function writeAnswer(
  writer: FixWriter,
  event: AnsweredEvent,
  time: Instant,
  scope = '',
): void {
  if (isAboutQuotes(event.request)) writeQuoteAcknowledgement(writer, event)
  else writeMassCancelReport(writer, event, time, scope)
}

function writeMassCancelReport(
  writer: FixWriter,
  event: AnsweredEvent,
  time: Instant,
  scope: string,
): void {
  const { request, refusal } = event
  const products = request.type === 'massCancel' ? request.products : []
  const type = scope || (products.length === 0 ? Scope.All : Scope.Security)
  writer.text(Tag.ClOrdID, request.requestId)
  writer.text(Tag.OrderID, refusal ? NO_ORDER_ID : `${event.agent}-M${event.sequence}`)
  writer.text(Tag.MassCancelRequestType, type)
  writer.text(Tag.MassCancelResponse, refusal ? MASS_CANCEL_REJECTED : type)
  if (refusal === undefined) writer.integer(Tag.TotalAffectedOrders, event.cancelled)
  // The field is one character, so QuickFIX rejects the 99 that FIX lists for any other reason.
  if (refusal?.reason === 'unknown_product') {
    writer.integer(Tag.MassCancelRejectReason, UNKNOWN_SECURITY)
  }
  if (products.length === 1) writer.text(Tag.Symbol, products[0])
  if (request.type === 'massCancel' && request.side) writeSide(writer, request.side)
  writer.timestamp(Tag.TransactTime, time).text(Tag.Text, explain(event))
}

function writeQuoteAcknowledgement(writer: FixWriter, event: AnsweredEvent): void {
  const { request, refusal, refusedQuotes } = event
  const status = quoteStatus(event)
  writer.text(Tag.QuoteID, request.requestId).integer(Tag.QuoteStatus, status)
  if (status === QuoteStatus.Rejected) {
    const { reason } = refusal ?? refusedQuotes[0]
    writer.integer(Tag.QuoteRejectReason, QUOTE_REJECT_REASONS[reason] ?? OTHER_REASON)
  }
  writer.text(Tag.Text, explain(event))
  if (refusedQuotes.length === 0) return
  writer.integer(Tag.NoQuoteSets, 1).integer(Tag.QuoteSetID, 1)
  writer.integer(Tag.TotNoQuoteEntries, refusedQuotes.length)
  writer.integer(Tag.NoQuoteEntries, refusedQuotes.length)
  for (const { entryId, product, side, reason } of refusedQuotes) {
    writer.text(Tag.QuoteEntryID, entryId || NO_ORDER_ID).text(Tag.Symbol, product)
    writer.integer(side === 'buy' ? Tag.BidSize : Tag.OfferSize, 0)
    writer.integer(Tag.QuoteEntryRejectReason, QUOTE_REJECT_REASONS[reason] ?? OTHER_REASON)
  }
}

function quoteStatus({ request, refusal, refusedQuotes }: AnsweredEvent): number {
  if (refusal !== undefined) return QuoteStatus.Rejected
  if (request.type === 'massCancel') {
    return request.products.length === 0 ? QuoteStatus.CanceledAll : QuoteStatus.CanceledForSymbols
  }
  const refused = refusedQuotes.length
  const nothingStands = request.type === 'quote' && refused > 0 && refused === sideCount(request)
  return nothingStands ? QuoteStatus.Rejected : QuoteStatus.Accepted
}

function sideCount({ entries }: QuoteCommand): number {
  return entries.reduce((count, { buy, sell }) => count + (buy ? 1 : 0) + (sell ? 1 : 0), 0)
}

function explain({ request, refusal, refusedQuotes, left }: AnsweredEvent): string {
  if (refusal !== undefined) return refusalText(refusal)
  if (left > 0) return `closed: ${left} left in an auction that is matching.`
  if (request.type === 'killSwitch') return `kill_switch: ${request.on ? 'On' : 'Off'}.`
  return refusedQuotes.slice(0, EXPLAINED_SIDES).map(explainSide).join(' ')
}

function explainSide({ reason, entryId, side, message }: RefusedQuote): string {
  return `${reason}: ${entryId}/${side === 'buy' ? 'B' : 'S'}: ${message}`
}

/** A MassQuoteAcknowledgement that answers nothing. */
export function writeTrip(writer: FixWriter, { quantity }: TrippedEvent): void {
  writer.integer(Tag.QuoteStatus, QuoteStatus.CanceledAll)
  writer.text(Tag.Text, `protection: Quotes traded ${quantity} within the window.`)
}
