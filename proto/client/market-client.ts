import type * as Wire from '../wire/generated/messages.js'
import { type Book, BY_LEVEL, BY_ORDER } from './book.js'
import { Connection } from './connection.js'
import { Emitter } from './emitter.js'
import type { CierzoError } from './error.js'
import { PublishedPrices } from './published-prices.js'
import { readPhase, readProduct } from './read.js'
import { Subscriptions } from './subscriptions.js'
import type { Transport } from './transport.js'
import type * as Api from './types.js'
import { whole } from './write.js'

export interface ClientEvents {
  state: [state: Api.ConnectionState, cause: CierzoError | undefined]
  /** Every event of every agent of the login, once and in order. */
  event: [event: Api.AgentEvent]
  /** Those events that are fills. */
  fill: [fill: Api.Fill]
  /** Those that undo a fill. */
  fillCancelled: [fill: Api.CancelledFill]
  /** A product is new to the client, or its phase has changed. */
  product: [product: Api.Product]
  delisted: [code: string]
  /** A session has closed, or its figures have been corrected. */
  prices: [prices: Api.SessionPrices]
  index: [index: Api.PriceIndex]
}

/** The half of the client that only watches: the connection, products and books. */
export class MarketClient extends Emitter<ClientEvents> {
  protected readonly connection: Connection
  private readonly subscriptions = new Subscriptions((request) => this.connection.ask(request))
  private readonly listed = new Map<string, Api.Product>()
  private readonly published = new PublishedPrices()
  private clockOffset = 0

  constructor(options: Api.ClientOptions, transport: Transport) {
    super()
    whole('heartbeatSeconds', options.heartbeatSeconds ?? 0, 'bad_request', 300)
    for (const last of Object.values(options.resume ?? {})) whole('resume', last, 'bad_request')
    this.connection = new Connection(options, transport, {
      state: (state, cause) => {
        if (state === 'connected') this.subscriptions.renewAll()
        else this.subscriptions.lapseAll()
        this.emit('state', state, cause)
      },
      event: (event) => {
        this.emit('event', event)
        if (event.type === 'filled') this.emit('fill', event)
        if (event.type === 'fillCancelled') this.emit('fillCancelled', event)
      },
      message: (message) => this.receive(message),
    })
  }

  get state(): Api.ConnectionState {
    return this.connection.state
  }

  /** Undefined before the first logon. */
  get session(): Api.Session | undefined {
    if (!this.connection.loggedOn) return undefined
    const { login, agents, readOnly, sandbox } = this.connection.loggedOn
    return { login, agents: agents.map(({ agent }) => agent), readOnly, sandbox }
  }

  /** The market's time, reckoned from the last heartbeat. */
  get time(): number {
    return Date.now() + this.clockOffset
  }

  /** Every listed product, by its code. */
  get products(): ReadonlyMap<string, Api.Product> {
    return this.listed
  }

  /** The latest published figures that the client has heard of, by product code. */
  get prices(): ReadonlyMap<string, Api.SessionPrices> {
    return this.published.prices
  }

  /** The latest GNL-ES and AVB-ES, by name. */
  get indices(): ReadonlyMap<string, Api.PriceIndex> {
    return this.published.indices
  }

  /** Resolves once products and open orders are loaded. From then on it reconnects by itself. */
  connect(): Promise<void> {
    if (this.state === 'connected') return Promise.resolve()
    const connected = new Promise<void>((resolve, reject) => {
      const stop = this.on('state', (state, cause) => {
        if (state === 'connected') resolve()
        else if (state === 'closed') reject(cause)
        else return
        stop()
      })
    })
    if (this.state === 'closed') this.connection.open()
    return connected
  }

  /** Logs out, once what was sent has been answered. */
  close(): Promise<void> {
    if (this.state === 'closed') return Promise.resolve()
    return new Promise((resolve) => {
      const stop = this.on('state', (state) => {
        if (state !== 'closed') return
        stop()
        resolve()
      })
      this.connection.close()
    })
  }

  /** The book order by order, which shows each AON and the id to take it by. */
  book(product: string): Promise<Book<Api.BookOrder>> {
    return this.subscriptions.open(product, BY_ORDER, 0)
  }

  /** The book by price level: the best `depth` of each side, up to 50, or else all. */
  async levels(
    product: string,
    { depth = 0 }: { depth?: number } = {},
  ): Promise<Book<Api.BookLevel>> {
    return this.subscriptions.open(product, BY_LEVEL, whole('depth', depth, 'bad_request', 50))
  }

  private receive(message: Wire.ServerMessage): void {
    const { products, listed, delisted, phase } = message
    const clock = message.heartbeat ?? message.loggedOn
    if (clock) this.clockOffset = clock.time - Date.now()
    if (products) this.relist(products.products)
    if (listed) this.list(readProduct(listed))
    if (delisted) this.delist(delisted.product)
    const product = phase && this.listed.get(phase.product)
    if (product)
      this.list({ ...product, phase: readPhase(phase.phase), phaseEnd: phase.phaseEnd || null })
    for (const prices of this.published.newPrices(message)) this.emit('prices', prices)
    for (const index of this.published.newIndices(message)) this.emit('index', index)
    this.subscriptions.receive(message)
  }

  private relist(products: Wire.Product[]): void {
    const codes = new Set(products.map(({ code }) => code))
    for (const code of this.listed.keys()) if (!codes.has(code)) this.delist(code)
    for (const product of products) this.list(readProduct(product))
  }

  private list(product: Api.Product): void {
    const known = this.listed.get(product.code)
    this.listed.set(product.code, product)
    if (known?.phase !== product.phase || known.phaseEnd !== product.phaseEnd)
      this.emit('product', product)
  }

  private delist(code: string): void {
    this.published.prices.delete(code)
    if (this.listed.delete(code)) this.emit('delisted', code)
  }
}
