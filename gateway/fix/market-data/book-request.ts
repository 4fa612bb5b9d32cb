import { type Refusal, refuse } from '../../../core/refusals.js'
import { unknownProduct } from '../../../core/trading/validation.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import { MAX_DEPTH, type Topic, type Unsubscribe } from '../../feed/model.js'
import { MsgType, SubscriptionRequestType } from '../codes.js'
import type { Requester } from '../inbound/requester.js'
import type { BodyWriter } from '../logins/body.js'
import { refusalText } from '../refusals.js'
import { BookStream, type StreamTerms } from './book-stream.js'
import { EntryType, RejectReason } from './codes.js'
import type { MarketData } from './market-data.js'

interface BookRequest extends StreamTerms, Omit<Topic, 'product'> {
  readonly products: readonly string[]
  readonly subscribes: boolean
}

/** MDReqRejReason, and why in words. */
type Fault = readonly [string, Refusal]

const ENTRY_TYPES: readonly string[] = Object.values(EntryType)

/** Answers a MarketDataRequest. It is served for all its products or for none. */
export function requestBooks(message: FixMessage, requester: Requester): void {
  const { marketData } = requester
  const id = message.text(Tag.MDReqID)
  if (message.is(Tag.SubscriptionRequestType, SubscriptionRequestType.Unsubscribe)) {
    const refusal = marketData.books.end(id)
    return refusal && reject(requester, id, [RejectReason.Other, refusal])
  }
  marketData.feed.catchUp()
  const request = readRequest(message)
  const fault = checkTerms(request) ?? checkAvailable(request, marketData)
  if (fault !== undefined) return reject(requester, id, fault)
  serve(request, requester)
  if (!request.subscribes) marketData.books.end(id)
}

function readRequest(message: FixMessage): BookRequest {
  const depth = message.count(Tag.MarketDepth)
  const subscribes = message.is(Tag.SubscriptionRequestType, SubscriptionRequestType.Subscribe)
  const byLevel = message.has(Tag.AggregatedBook) ? message.flag(Tag.AggregatedBook) : depth > 0
  const symbols = message.group(Tag.NoRelatedSym).map((entry) => entry.text(Tag.Symbol))
  return {
    id: message.text(Tag.MDReqID),
    products: [...new Set(symbols)],
    entryTypes: message.group(Tag.NoMDEntryTypes).map((entry) => entry.text(Tag.MDEntryType)),
    view: byLevel ? 'levels' : 'orders',
    depth,
    subscribes,
    fullRefresh: subscribes && message.count(Tag.MDUpdateType) === 0,
  }
}

function checkTerms({ depth, fullRefresh, entryTypes, products }: BookRequest): Fault | undefined {
  const fault = (code: string, why: string): Fault => [code, refuse('not_allowed', why)]
  if (depth < 0 || depth > MAX_DEPTH) {
    return fault(RejectReason.Depth, `MarketDepth is 0 for the whole book, or 1 to ${MAX_DEPTH}.`)
  }
  if (fullRefresh && depth === 0) {
    return fault(RejectReason.UpdateType, 'Full refreshes need a limited MarketDepth.')
  }
  if (entryTypes.length === 0 || entryTypes.some((type) => !ENTRY_TYPES.includes(type))) {
    return fault(RejectReason.EntryType, `Ask for entry types among ${ENTRY_TYPES.join(', ')}.`)
  }
  return products.length === 0 ? fault(RejectReason.UnknownSymbol, 'Name a product.') : undefined
}

function checkAvailable(request: BookRequest, marketData: MarketData): Fault | undefined {
  const { id, products, subscribes } = request
  const unknown = products.find((code) => !marketData.sequencer.market.listings.has(code))
  if (unknown !== undefined) return [RejectReason.UnknownSymbol, unknownProduct(unknown)]
  const refusal =
    marketData.books.check(id, subscribes ? products : []) ?? marketData.checkBacklog()
  if (refusal === undefined) return undefined
  if (refusal.reason === 'throttled') return [RejectReason.Bandwidth, refusal]
  const isDuplicate = refusal.reason === 'duplicate_id'
  return [isDuplicate ? RejectReason.DuplicateId : RejectReason.Other, refusal]
}

function serve(request: BookRequest, requester: Requester): void {
  const { feed, books } = requester.marketData
  const { id, view, depth } = request
  const subjects = new Set(request.products)
  const refreshes: (() => void)[] = []
  const ends: (Unsubscribe | undefined)[] = []
  const delist = (product: string): void => {
    if (!subjects.delete(product) || subjects.size > 0) return
    books.end(id)
    reject(requester, id, [RejectReason.UnknownSymbol, unknownProduct(product)])
  }
  books.add(id, {
    subjects,
    refresh: () => refreshes.forEach((refresh) => refresh()),
    end: () => ends.forEach((end) => end?.()),
  })
  for (const product of request.products) {
    const topic = { product, view, depth }
    const stream = new BookStream(requester.marketData, request, () => delist(product))
    const end = feed.subscribe(topic, stream)
    // Midnight may have passed since the request was checked.
    if (end === undefined) delist(product)
    ends.push(end)
    refreshes.push(() => {
      const snapshot = feed.snapshot(topic)
      if (snapshot !== undefined) stream.onSnapshot(snapshot)
    })
  }
}

function reject(requester: Requester, id: string, [code, refusal]: Fault): void {
  const write: BodyWriter = (writer) => {
    writer.text(Tag.MDReqID, id).text(Tag.MDReqRejReason, code).text(Tag.Text, refusalText(refusal))
  }
  requester.reply(MsgType.MarketDataRequestReject, write, '')
}
