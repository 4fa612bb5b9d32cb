import { connect, type Socket } from 'node:net'
import { Fragment } from '../../proto/fix/fragment.js'
import * as Tag from '../../proto/fix/tags.js'
import { FixWriter } from '../../proto/fix/writer.js'
import { FixAnswers } from './fix-answers.js'
import type { CancelRequest, OrderRequest, QuoteRequest, Request } from './requests.js'
import type { Receiver, Session } from './session.js'

export const VENUE_ID = 'CIERZO'

/** Longer than any run, so that no heartbeat falls due. */
const HEARTBEAT_SECONDS = 300
const READ_BYTES = 256 * 1024
const SIDES = { buy: '1', sell: '2' }
const BOOK_AND_TRADES = ['0', '1', '2']

export interface FixSessionOptions {
  readonly port: number
  readonly login: string
  /** Whether the other end only sends back what it gets. */
  readonly echo?: boolean
  /** The products whose market data it takes. */
  readonly watches?: readonly string[]
}

export class FixSession implements Session<Request> {
  private readonly socket: Socket
  private readonly writer = new FixWriter()
  private readonly parties: Fragment
  private now = Date.now()
  private sequence = 0

  constructor(
    private readonly options: FixSessionOptions,
    receiver: Receiver,
  ) {
    const { port, login, echo = false } = options
    this.parties = Fragment.of([Tag.SenderCompID, login], [Tag.TargetCompID, VENUE_ID])
    const answers = new FixAnswers(receiver, echo)
    const buffer = Buffer.allocUnsafe(READ_BYTES)
    const callback = (length: number): boolean => {
      answers.read(buffer.subarray(0, length))
      return true
    }
    this.socket = connect({ port, host: '127.0.0.1', noDelay: true, onread: { buffer, callback } })
    this.socket.on('error', (error) => receiver.failed(`${login}: ${error.message}`))
    this.socket.on('close', () => receiver.failed(`${login} was disconnected`))
  }

  logOn(): void {
    this.begin('A').integer(Tag.EncryptMethod, 0).integer(Tag.HeartBtInt, HEARTBEAT_SECONDS).end()
    this.send(this.take())
  }

  /** Subscribes to whole books, by order. */
  subscribe(): void {
    const { watches = [] } = this.options
    if (watches.length === 0) return
    const request = this.begin('V').text(Tag.MDReqID, 'books')
    request.text(Tag.SubscriptionRequestType, '1').integer(Tag.MarketDepth, 0)
    request.integer(Tag.NoMDEntryTypes, BOOK_AND_TRADES.length)
    for (const type of BOOK_AND_TRADES) request.text(Tag.MDEntryType, type)
    request.integer(Tag.NoRelatedSym, watches.length)
    for (const product of watches) request.text(Tag.Symbol, product)
    request.end()
    this.send(this.take())
  }

  probe(): void {
    this.begin('1').text(Tag.TestReqID, 'END').end()
    this.send(this.take())
  }

  encode(request: Request, id: number): number {
    if (request.kind === 'order') this.order(request, id)
    else if (request.kind === 'cancel') this.cancel(request, id)
    else this.quotes(request, id)
    return this.writer.length
  }

  take(): Buffer {
    return this.writer.take()
  }

  send(bytes: Buffer): void {
    this.socket.write(bytes)
  }

  close(): void {
    this.socket.destroy()
  }

  private begin(type: string): FixWriter {
    if (this.writer.length === 0) this.now = Date.now()
    const writer = this.writer.begin(type).fragment(this.parties)
    return writer.integer(Tag.MsgSeqNum, ++this.sequence).timestamp(Tag.SendingTime, this.now)
  }

  private order(request: OrderRequest, id: number): void {
    const order = this.begin('D').integer(Tag.ClOrdID, id).text(Tag.Symbol, request.product)
    order.text(Tag.Side, SIDES[request.side]).integer(Tag.OrderQty, request.quantity)
    order.text(Tag.OrdType, '2').price(Tag.Price, request.price)
    if (request.peak !== undefined) order.integer(Tag.MaxFloor, request.peak)
    if (request.allOrNone) order.text(Tag.ExecInst, 'G')
    order.timestamp(Tag.TransactTime, this.now).end()
  }

  private cancel({ order, product, side }: CancelRequest, id: number): void {
    const cancel = this.begin('F').integer(Tag.ClOrdID, id).integer(Tag.OrigClOrdID, order)
    cancel.text(Tag.Symbol, product).text(Tag.Side, SIDES[side])
    cancel.timestamp(Tag.TransactTime, this.now).end()
  }

  private quotes({ quotes }: QuoteRequest, id: number): void {
    const message = this.begin('i').integer(Tag.QuoteID, id)
    message.integer(Tag.NoQuoteSets, 1).integer(Tag.QuoteSetID, 1)
    message.integer(Tag.TotNoQuoteEntries, quotes.length).integer(Tag.NoQuoteEntries, quotes.length)
    for (const [entry, { product, bid, offer, quantity }] of quotes.entries()) {
      message.integer(Tag.QuoteEntryID, entry).text(Tag.Symbol, product)
      message.price(Tag.BidPx, bid).price(Tag.OfferPx, offer)
      message.integer(Tag.BidSize, quantity).integer(Tag.OfferSize, quantity)
    }
    message.end()
  }
}
