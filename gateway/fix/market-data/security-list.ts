import { type Refusal, refuse } from '../../../core/refusals.js'
import { unknownProduct } from '../../../core/trading/validation.js'
import { formatPrice } from '../../../core/units.js'
import { formatDate } from '../../../proto/fix/formats.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import type { ProductStatus } from '../../feed/model.js'
import { MsgType, SubscriptionRequestType } from '../codes.js'
import type { Requester } from '../inbound/requester.js'
import type { BodyWriter } from '../logins/body.js'
import { phaseEndAttribute, writeAttributes } from './attributes.js'
import { ListResult } from './codes.js'
import type { MarketData } from './market-data.js'

const BY_SYMBOL = 0
const ALL_SECURITIES = 4
const SUBJECT = 'the product list'

/** Answers a SecurityListRequest. A subscriber gets the whole list again whenever it changes. */
export function requestSecurityList(message: FixMessage, requester: Requester): void {
  const { marketData } = requester
  const id = message.text(Tag.SecurityReqID)
  const refusal = message.is(Tag.SubscriptionRequestType, SubscriptionRequestType.Unsubscribe)
    ? marketData.lists.end(id)
    : serve(marketData, id, message)
  if (refusal === undefined) return
  // A SecurityList has no Text of its own, so the result alone says why.
  const write: BodyWriter = (writer) => writeResult(writer, marketData, id, resultOf(refusal))
  requester.reply(MsgType.SecurityList, write, '')
}

function resultOf({ reason }: Refusal): number {
  if (reason === 'unknown_product') return ListResult.NoneFound
  return reason === 'throttled' ? ListResult.Unavailable : ListResult.Invalid
}

function serve(marketData: MarketData, id: string, message: FixMessage): Refusal | undefined {
  const { feed, lists } = marketData
  const kind = message.count(Tag.SecurityListRequestType)
  if (kind !== BY_SYMBOL && kind !== ALL_SECURITIES) {
    return refuse('not_allowed', 'Ask by symbol, or for all products.')
  }
  const symbol = kind === BY_SYMBOL ? message.text(Tag.Symbol) : ''
  if (symbol !== '' && feed.status(symbol) === undefined) return unknownProduct(symbol)
  const subscribes = message.is(Tag.SubscriptionRequestType, SubscriptionRequestType.Subscribe)
  const refusal = lists.check(id, subscribes ? [SUBJECT] : []) ?? marketData.checkBacklog()
  if (refusal !== undefined) return refusal

  const refresh = (): void => {
    const statuses = feed.products().filter(({ product }) => !symbol || product.code === symbol)
    marketData.send(MsgType.SecurityList, (writer) => {
      writeResult(writer, marketData, id, ListResult.Valid)
      writer.integer(Tag.TotNoRelatedSym, statuses.length).text(Tag.LastFragment, 'Y')
      writer.integer(Tag.NoRelatedSym, statuses.length)
      for (const status of statuses) writeProduct(writer, status)
    })
  }
  if (subscribes) subscribe(marketData, id, refresh)
  refresh()
  return undefined
}

/** Products come and go several at a time, so the list waits for the end of their batch. */
function subscribe({ feed, lists, sequencer }: MarketData, id: string, refresh: () => void): void {
  let isDue = false
  const unwatch = feed.watchProducts(({ type }) => {
    if (type === 'phase' || isDue) return
    isDue = true
    sequencer.whenDurable(() => {
      if (!isDue) return
      isDue = false
      refresh()
    })
  })
  const end = (): void => {
    isDue = false
    unwatch()
  }
  lists.add(id, { subjects: [SUBJECT], refresh, end })
}

function writeResult(writer: FixWriter, marketData: MarketData, id: string, result: number): void {
  writer.text(Tag.SecurityReqID, id).integer(Tag.SecurityResponseID, marketData.nextResponseId())
  writer.integer(Tag.SecurityRequestResult, result)
}

function writeProduct(writer: FixWriter, { product, phase, endsAt }: ProductStatus): void {
  writer.text(Tag.Symbol, product.code).text(Tag.MaturityDate, formatDate(product.lastTrading))
  writer.integer(Tag.ContractMultiplier, product.lastDelivery - product.firstDelivery + 1)
  writeAttributes(writer, {
    segment: product.segment,
    area: product.area,
    book: product.book ? 'Y' : 'N',
    tick: formatPrice(product.tick),
    minPrice: formatPrice(product.minPrice),
    maxPrice: formatPrice(product.maxPrice),
    maxQuantity: product.maxQuantity,
    firstDelivery: formatDate(product.firstDelivery),
    lastDelivery: formatDate(product.lastDelivery),
    firstTrading: formatDate(product.firstTrading),
    ...phaseEndAttribute(endsAt),
  })
  writer.text(Tag.Currency, 'EUR').integer(Tag.RoundLot, product.lot)
  writer.integer(Tag.MinTradeVol, product.lot).text(Tag.TradingSessionSubID, phase)
}
