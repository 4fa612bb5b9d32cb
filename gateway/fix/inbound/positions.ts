// Answers a RequestForPositions.
import type { Position } from '../../../core/members/positions.js'
import { type Refusal, refuse } from '../../../core/refusals.js'
import { formatDate } from '../../../proto/fix/formats.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import { marketDayAt } from '../../../proto/madrid-time.js'
import { MsgType, SubscriptionRequestType } from '../codes.js'
import { encodeBody } from '../logins/body.js'
import { notOffered, refusalText } from '../refusals.js'
import type { Requester } from './requester.js'

const POSITIONS = 0
const THEORETICAL = 2
const Result = { Valid: 0, NoPositions: 2, NotAuthorised: 3, NotSupported: 4 } as const
const Status = { Completed: 0, Rejected: 2 } as const

/** Account is a portfolio, or the agent's name for all of them. */
export function reportPositions(request: FixMessage, requester: Requester, agent: string): void {
  const member = requester.sequencer.market.agents.get(agent)
  const today = formatDate(marketDayAt(requester.sequencer.now()).day)
  const account = request.text(Tag.Account)
  const isOwn = account === agent || member?.portfolios.includes(account)
  const refusal = isOwn
    ? unsupportedIn(request)
    : refuse('not_authorised', `${account} is not one of your portfolios.`)
  const positions = (refusal || !member ? [] : member.positions.list())
    .filter(({ portfolio }) => account === agent || account === portfolio)
    .filter(({ product }) => !request.has(Tag.Symbol) || request.is(Tag.Symbol, product))

  const id = requester.newId()
  const begin = (writer: FixWriter, reportId: string, portfolio: string): FixWriter => {
    writer.text(Tag.PosMaintRptID, reportId).text(Tag.PosReqID, request.text(Tag.PosReqID))
    writer.integer(Tag.TotalNumPosReports, positions.length)
    writer.integer(Tag.PosReqResult, resultOf(refusal, positions.length))
    return writer.text(Tag.Account, portfolio).text(Tag.AccountType, request.text(Tag.AccountType))
  }
  const acknowledge = (writer: FixWriter): void => {
    begin(writer, id, account).integer(
      Tag.PosReqStatus,
      refusal ? Status.Rejected : Status.Completed,
    )
    if (refusal) writer.text(Tag.Text, refusalText(refusal))
  }
  const reports = positions.map((position, index) => {
    const write = (writer: FixWriter): void =>
      writePosition(
        begin(writer, `${id}-${index + 1}`, position.portfolio || agent),
        position,
        today,
      )
    return encodeBody(MsgType.PositionReport, write, agent)
  })
  const acknowledgement = encodeBody(MsgType.RequestForPositionsAck, acknowledge, agent)
  requester.answer([acknowledgement, ...reports].values())
}

function unsupportedIn(request: FixMessage): Refusal | undefined {
  const type = request.count(Tag.PosReqType)
  if (type !== POSITIONS) return notOffered(`PosReqType ${type}`)
  const subscribes = request.char(Tag.SubscriptionRequestType) > SubscriptionRequestType.Snapshot
  return subscribes ? notOffered('a subscription to positions') : undefined
}

function resultOf(refusal: Refusal | undefined, count: number): number {
  if (refusal === undefined) return count === 0 ? Result.NoPositions : Result.Valid
  return refusal.reason === 'not_authorised' ? Result.NotAuthorised : Result.NotSupported
}

function writePosition(writer: FixWriter, position: Readonly<Position>, today: string): void {
  const { product, bought, sold } = position
  writer.text(Tag.ClearingBusinessDate, today).text(Tag.Symbol, product)
  // FIX requires settlement prices, which are the clearing house's to set.
  writer.integer(Tag.SettlPrice, 0).integer(Tag.SettlPriceType, THEORETICAL)
  writer.integer(Tag.PriorSettlPrice, 0).integer(Tag.NoPositions, 2)
  writer.text(Tag.PosType, 'TQ').integer(Tag.LongQty, bought).integer(Tag.ShortQty, sold)
  writer.text(Tag.PosType, 'TOT').integer(Tag.LongQty, Math.max(0, bought - sold))
  writer.integer(Tag.ShortQty, Math.max(0, sold - bought))
}
