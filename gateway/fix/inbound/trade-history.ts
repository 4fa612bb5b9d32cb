// Answers a TradeCaptureReportRequest from the journal, a page at a time.
import { dayOf, FIRST_YEAR, LAST_YEAR } from '../../../core/calendar/days.js'
import type { MarketDay } from '../../../core/calendar/market-day.js'
import { type Day, HOUR, type Instant } from '../../../core/units.js'
import type { EventStream, Recorded } from '../../../persistence/streams/agents.js'
import type { Fields } from '../../../proto/fix/fields.js'
import { DAY, formatDate } from '../../../proto/fix/formats.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import { marketDayAt } from '../../../proto/madrid-time.js'
import { MsgType, sideCode, SubscriptionRequestType } from '../codes.js'
import { type Body, encodeBody } from '../logins/body.js'
import { type FillNews, orderIdOf, orderOf, writeOwnSide } from '../outbound/trade-capture.js'
import { notOffered, refusalText } from '../refusals.js'
import type { Answer } from '../session/recovery.js'
import type { Requester } from './requester.js'

const PAGE = 250
const MATCHED_TRADES = 1
const Status = { Accepted: 0, Completed: 1, Rejected: 2 } as const
const Result = { Successful: 0, NotSupported: 8 } as const

/** The tags that narrow a request, and each one's value in a fill. */
const CRITERIA: readonly (readonly [number, (fill: FillNews) => string])[] = [
  [Tag.Symbol, (fill) => orderOf(fill).product],
  [Tag.Side, (fill) => sideCode(orderOf(fill).side)],
  [Tag.OrderID, (fill) => orderIdOf(orderOf(fill))],
  [Tag.ClOrdID, (fill) => orderOf(fill).id],
  [Tag.ExecID, ({ agent, sequence }) => `${agent}-${sequence}`],
  [Tag.TradeReportID, ({ agent, sequence }) => `${agent}-${sequence}`],
  [Tag.TrdMatchID, ({ trade }) => String(trade)],
]

interface Query {
  readonly agent: string
  readonly id: string
  readonly type: number
  readonly matches: (fill: FillNews) => boolean
}

export function reportTrades(request: FixMessage, requester: Requester, agent: string): void {
  const criteria = CRITERIA.filter(([tag]) => request.has(tag)).map(
    ([tag, valueIn]) => [request.text(tag), valueIn] as const,
  )
  const query: Query = {
    agent,
    id: request.text(Tag.TradeRequestID),
    type: request.count(Tag.TradeRequestType),
    matches: (fill) => criteria.every(([value, valueIn]) => valueIn(fill) === value),
  }
  const unsupported = unsupportedIn(request)
  if (unsupported !== '') {
    const refusal = acknowledgement(query, Status.Rejected, 0, refusalText(notOffered(unsupported)))
    return requester.answer([refusal].values())
  }
  const [from, until] = periodOf(request.group(Tag.NoDates))
  requester.answer(tradeReports(query, fillsBetween(requester.history(agent).fills, from, until)))
}

function unsupportedIn(request: FixMessage): string {
  const type = request.count(Tag.TradeRequestType)
  if (type > MATCHED_TRADES) return `TradeRequestType ${type}`
  if (request.count(Tag.NoDates) > 2) return 'more than two dates'
  return request.char(Tag.SubscriptionRequestType) > SubscriptionRequestType.Snapshot
    ? 'a subscription to trades'
    : ''
}

/** One date is that day, or the rest of it from a TransactTime. Two are the first and the last. */
function periodOf(dates: readonly Fields[]): [Instant, Instant] {
  if (dates.length === 0) return [0, Infinity]
  const [first, last] = [dates[0], dates.at(1)]
  const timeIn = (date: Fields | undefined): Instant | undefined =>
    date?.has(Tag.TransactTime) ? date.timestamp(Tag.TransactTime) : undefined
  const lastTime = timeIn(last) ?? marketDay((last ?? first).date(Tag.TradeDate)).end - 1
  return [timeIn(first) ?? marketDay(first.date(Tag.TradeDate)).start, lastTime + 1]
}

function marketDay(day: Day): MarketDay {
  const known = Math.min(Math.max(day, dayOf(FIRST_YEAR, 1, 1)), dayOf(LAST_YEAR, 12, 31))
  return marketDayAt(known * DAY + 12 * HOUR)
}

/** Gives nothing in place of a fill that is not yet committed. */
function* fillsBetween(
  fills: EventStream<FillNews>,
  from: Instant,
  until: Instant,
): Generator<Recorded<FillNews> | undefined> {
  const end = until === Infinity ? fills.position + 1 : fills.positionAt(until)
  for (let next = fills.positionAt(from); next < end;) {
    const page = fills.read(next, Math.min(PAGE, end - next))
    next += page.length
    yield* page.length === 0 ? [undefined] : page
  }
}

function* tradeReports(query: Query, fills: Iterable<Recorded<FillNews> | undefined>): Answer {
  let day: MarketDay | undefined
  const report = ({ event, time }: Recorded<FillNews>, isLast: boolean): Body => {
    if (day === undefined || time >= day.end) day = marketDayAt(time)
    const date = formatDate(day.day)
    const write = (writer: FixWriter): void => {
      writer.text(Tag.TradeRequestID, query.id).text(Tag.LastRptRequested, isLast ? 'Y' : 'N')
      writer.text(Tag.TradeDate, date).timestamp(Tag.TransactTime, time)
      writeOwnSide(writer.text(Tag.PreviouslyReported, 'Y'), event)
    }
    return encodeBody(MsgType.TradeCaptureReport, write, query.agent)
  }
  yield acknowledgement(query, Status.Accepted)
  // Each fill waits for the next match, which shows that it is not the last.
  let held: Recorded<FillNews> | undefined
  let count = 0
  for (const fill of fills) {
    const matches = fill !== undefined && query.matches(fill.event)
    yield matches && held !== undefined ? report(held, false) : undefined
    if (!matches) continue
    held = fill
    count++
  }
  if (held !== undefined) yield report(held, true)
  yield acknowledgement(query, Status.Completed, count)
}

function acknowledgement(query: Query, status: number, count = 0, text = ''): Body {
  const write = (writer: FixWriter): void => {
    writer.text(Tag.TradeRequestID, query.id).integer(Tag.TradeRequestType, query.type)
    if (status === Status.Completed) writer.integer(Tag.TotNumTradeReports, count)
    const result = status === Status.Rejected ? Result.NotSupported : Result.Successful
    writer.integer(Tag.TradeRequestResult, result).integer(Tag.TradeRequestStatus, status)
    writer.text(Tag.Text, text)
  }
  return encodeBody(MsgType.TradeCaptureReportRequestAck, write, query.agent)
}
