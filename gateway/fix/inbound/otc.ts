// Turns a client's TradeCaptureReport into an operation on an OTC trade, and acknowledges it.
import { MAX_ID_LENGTH } from '../../../core/order-ids/packed-id.js'
import { Denial, deny, type DenialDetails } from '../../../core/operations/operation.js'
import type { OtcTerms, Registration } from '../../../core/otc/model.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import { marketDayAt } from '../../../proto/madrid-time.js'
import { ExecType, MsgType, PartyRole, SideCode, TradeReportType } from '../codes.js'
import { NO_SYMBOL } from '../outbound/order-fields.js'
import { OTC_EXEC_TYPES } from '../outbound/trade-capture.js'
import { notOffered, OTHER_REASON, refusalText } from '../refusals.js'
import type { Requester } from './requester.js'

const ReportStatus = { Accepted: 0, Rejected: 1 } as const

/** TradeReportRejectReason (751), where FIX has one that fits. */
const REJECT_REASONS: Partial<Record<DenialDetails['reason'], number>> = {
  unknown_product: 2,
  not_authorised: 3,
}

export function handleTradeReport(message: FixMessage, requester: Requester, agent: string): void {
  const result = act(message, requester, agent)
  if (result instanceof Denial) return rejectTradeReport(message, requester, agent, result.details)
  acknowledge(message, requester, agent, (writer) => {
    writer
      .text(Tag.ExecType, OTC_EXEC_TYPES[result.step])
      .integer(Tag.TrdRptStatus, ReportStatus.Accepted)
    writer.text(Tag.SecondaryTradeReportID, result.id).text(Tag.Text, result.step)
    if (result.trade !== 0) writer.integer(Tag.TrdMatchID, result.trade)
  })
}

export function rejectTradeReport(
  message: FixMessage,
  requester: Requester,
  agent: string,
  refusal: DenialDetails,
): void {
  acknowledge(message, requester, agent, (writer) => {
    writer.text(Tag.ExecType, ExecType.Rejected).integer(Tag.TrdRptStatus, ReportStatus.Rejected)
    writer.integer(Tag.TradeReportRejectReason, REJECT_REASONS[refusal.reason] ?? OTHER_REASON)
    writer.text(Tag.Text, refusalText(refusal))
  })
}

function acknowledge(
  message: FixMessage,
  requester: Requester,
  agent: string,
  writeOutcome: (writer: FixWriter) => void,
): void {
  const write = (writer: FixWriter): void => {
    writer.text(Tag.TradeReportID, message.text(Tag.TradeReportID))
    writer.text(Tag.Symbol, message.text(Tag.Symbol) || NO_SYMBOL)
    writeOutcome(writer.timestamp(Tag.TransactTime, requester.sequencer.now()))
  }
  requester.reply(MsgType.TradeCaptureReportAck, write, agent)
}

function act(message: FixMessage, requester: Requester, agent: string): Registration | Denial {
  const type = Math.max(message.count(Tag.TradeReportType), TradeReportType.Submit)
  const id = message.text(Tag.SecondaryTradeReportRefID)
  if (type !== TradeReportType.Submit && id === '') {
    return deny('bad_request', 'Name the OTC trade in SecondaryTradeReportRefID (881).')
  }
  switch (type) {
    case TradeReportType.Submit:
      return submit(message, requester, agent)
    case TradeReportType.Accept:
      return requester.perform('confirmOtcTrade', { id, ...readTerms(message) }, agent)
    case TradeReportType.Decline:
      return requester.perform('refuseOtcTrade', { id }, agent)
    case TradeReportType.Cancel:
      return requester.perform('cancelOtcTrade', { id }, agent)
    default:
      return new Denial(notOffered(`TradeReportType ${type}`))
  }
}

function submit(message: FixMessage, requester: Requester, agent: string): Registration | Denial {
  const { buyer, seller, ...terms } = readTerms(message)
  const reference = message.text(Tag.TradeReportID)
  // An attempt to amend or cancel must not register a second trade.
  const refers = message.has(Tag.TradeReportRefID) || message.has(Tag.SecondaryTradeReportRefID)
  if (refers || !['', '0', 'N'].includes(message.text(Tag.TradeReportTransType))) {
    return deny('not_allowed', 'A trade cannot be amended. Cancel it with TradeReportType 6.')
  }
  if (buyer === undefined || seller === undefined || message.count(Tag.NoSides) !== 2) {
    return deny('bad_request', 'Give a buy and a sell side, each with its agent as PartyRole 1.')
  }
  if (reference.length > MAX_ID_LENGTH) {
    return deny('bad_request', `A TradeReportID has at most ${MAX_ID_LENGTH} characters.`)
  }
  if (message.date(Tag.TradeDate) !== marketDayAt(requester.sequencer.now()).day) {
    return deny('closed', "TradeDate must be the market's date today.")
  }
  const rows = [{ ...terms, buyer, seller, reference }]
  const result = requester.perform('registerOtcTrades', { rows }, agent)
  return result instanceof Denial ? result : result.registrations[0]
}

type StatedTerms = Pick<OtcTerms, 'product' | 'price' | 'quantity'> &
  Record<'buyer' | 'seller', string | undefined>

function readTerms(message: FixMessage): StatedTerms {
  const partyOn = (side: string): string | undefined =>
    message
      .group(Tag.NoSides)
      .find((entry) => entry.is(Tag.Side, side))
      ?.group(Tag.NoPartyIDs)
      .find((party) => party.is(Tag.PartyRole, PartyRole.ExecutingFirm))
      ?.text(Tag.PartyID)
  return {
    product: message.text(Tag.Symbol),
    price: message.price(Tag.LastPx),
    quantity: message.quantity(Tag.LastQty),
    buyer: partyOn(SideCode.Buy),
    seller: partyOn(SideCode.Sell),
  }
}
