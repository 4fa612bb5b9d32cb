import type { Refusal } from '../../../core/refusals.js'
import { unknownProduct } from '../../../core/trading/validation.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import { FixWriter } from '../../../proto/fix/writer.js'
import { encodeOnce } from '../../feed/encode-once.js'
import type { ProductNews } from '../../feed/model.js'
import { MsgType, SubscriptionRequestType } from '../codes.js'
import type { Requester } from '../inbound/requester.js'
import type { BodyWriter } from '../logins/body.js'
import { NO_SYMBOL } from '../outbound/order-fields.js'
import { refusalText } from '../refusals.js'
import { phaseEndAttribute, writeAttributes } from './attributes.js'
import { TradingStatus } from './codes.js'
import type { MarketData } from './market-data.js'

const scratch = new FixWriter()

const encodeStatus = encodeOnce(({ type, product, phase, endsAt, time }: ProductNews): Buffer => {
  scratch.text(Tag.Symbol, product.code)
  writeAttributes(scratch, phaseEndAttribute(endsAt))
  scratch.text(Tag.TradingSessionSubID, phase)
  scratch.integer(Tag.SecurityTradingStatus, TradingStatus[type === 'delisted' ? type : phase])
  return scratch.timestamp(Tag.TransactTime, time).take()
})

/** Answers a SecurityStatusRequest, for one product or, as `[N/A]`, for all. */
export function requestSecurityStatus(message: FixMessage, requester: Requester): void {
  const { marketData } = requester
  const id = message.text(Tag.SecurityStatusReqID)
  const symbol = message.text(Tag.Symbol) || NO_SYMBOL
  const type = message.char(Tag.SubscriptionRequestType)
  const refusal =
    type === SubscriptionRequestType.Unsubscribe
      ? marketData.statuses.end(id)
      : serve(marketData, id, symbol, type === SubscriptionRequestType.Subscribe)
  if (refusal === undefined) return
  const write: BodyWriter = (writer) => {
    writer.text(Tag.SecurityStatusReqID, id).text(Tag.Symbol, symbol)
    writer.integer(Tag.SecurityTradingStatus, TradingStatus.unknown)
    writer.text(Tag.Text, refusalText(refusal))
  }
  requester.reply(MsgType.SecurityStatus, write, '')
}

function serve(
  marketData: MarketData,
  id: string,
  symbol: string,
  subscribes: boolean,
): Refusal | undefined {
  const { feed, statuses, sequencer } = marketData
  if (symbol !== NO_SYMBOL && feed.status(symbol) === undefined) return unknownProduct(symbol)
  const refusal = statuses.check(id, subscribes ? [symbol] : []) ?? marketData.checkBacklog()
  if (refusal !== undefined) return refusal

  const send = (news: ProductNews, unsolicited: 'Y' | 'N'): void => {
    if (symbol !== NO_SYMBOL && symbol !== news.product.code) return
    marketData.send(MsgType.SecurityStatus, (writer) => {
      writer.text(Tag.SecurityStatusReqID, id).raw(encodeStatus(news))
      writer.text(Tag.UnsolicitedIndicator, unsolicited)
    })
    if (news.type === 'delisted' && symbol !== NO_SYMBOL) statuses.end(id)
  }
  const refresh = (): void => {
    const time = sequencer.now()
    for (const status of feed.products()) send({ ...status, type: 'phase', time }, 'N')
  }
  if (subscribes) {
    const end = feed.watchProducts((news) => send(news, 'Y'))
    statuses.add(id, { subjects: [symbol], refresh, end })
  }
  refresh()
  return undefined
}
