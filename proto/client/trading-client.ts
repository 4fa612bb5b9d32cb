import type { Draft } from '../wire/frames.js'
import type * as Wire from '../wire/generated/messages.js'
import { CierzoError } from './error.js'
import { MarketClient } from './market-client.js'
import { keyOf } from './pending.js'
import { readEvent, readOrder, readPosition, readSide, readStatus } from './read.js'
import type * as Api from './types.js'
import { whole, writeChange, writeFilter, writeOrder, writeQuote } from './write.js'

const MAX_UINT32 = 2 ** 32 - 1

function randomPrefix(): string {
  const words = crypto.getRandomValues(new Uint32Array(2))
  return Array.from(words, (word) => word.toString(36)).join('')
}

function present<Body>(body: Body | null | undefined): Body {
  if (body) return body
  throw new CierzoError('outcome_unknown', 'The venue gave an answer that this client cannot read')
}

function cancellation({ cancelled, left }: Wire.Answered): Api.MassCancellation {
  return { cancelled, left }
}

/** Each request resolves once it is in the venue's journal, or rejects with a `CierzoError`. */
export class TradingClient extends MarketClient {
  private readonly idPrefix = randomPrefix()
  private idCount = 0

  /** Resolves with the order as it was accepted. Its fills follow as events. */
  async order(order: Api.NewOrder): Promise<Api.Order> {
    return this.enter(writeOrder(order, order.id ?? this.newId()), order)
  }

  /** Replaces an open order with one that has a new id. */
  async modify(id: string, change: Api.OrderChange): Promise<Api.Order> {
    const order = this.connection.accounts.get(this.agentOf(change))?.orders.get(id)
    if (!order) throw new CierzoError('unknown_order', `No order ${id} is open`)
    return this.enter(writeChange(order, change, change.id ?? this.newId()), change)
  }

  /** Resolves with the order as it left: `open` is what it still had to trade. */
  async cancel(id: string, options: Api.ForAgent = {}): Promise<Api.Order> {
    const event = await this.request(options, (requestId) => ({ cancel: { id, requestId } }))
    return readOrder(present(event.removed?.order))
  }

  /** Sets the agent's quote in each product, and resolves with the sides that were refused. */
  async quote(
    quotes: readonly Api.Quote[],
    options: Api.QuoteOptions = {},
  ): Promise<Api.RefusedQuote[]> {
    const massQuote = {
      entries: quotes.map(writeQuote),
      portfolio: options.portfolio,
      confirmed: options.confirmed === true,
    }
    const answer = await this.answer(options, (requestId) => ({
      massQuote: { ...massQuote, requestId },
    }))
    return answer.refusedQuotes.map(({ product, side, refusal }) => {
      const { reason, message } = present(refusal)
      return { product, side: readSide(side), reason, message }
    })
  }

  async cancelQuotes(
    filter: Pick<Api.OrderFilter, 'agent' | 'product'> = {},
  ): Promise<Api.MassCancellation> {
    const { products } = writeFilter(filter)
    return cancellation(
      await this.answer(filter, (requestId) => ({ quoteCancel: { products, requestId } })),
    )
  }

  /** Cancels the agent's orders that pass the filter, whichever login entered them. */
  async cancelAll(filter: Api.OrderFilter = {}): Promise<Api.MassCancellation> {
    const massCancel = writeFilter(filter)
    return cancellation(
      await this.answer(filter, (requestId) => ({ massCancel: { ...massCancel, requestId } })),
    )
  }

  /** Cancels all of the agent's orders and refuses new ones, until it is released. */
  async engageKillSwitch(options: Api.ForAgent = {}): Promise<Api.MassCancellation> {
    return cancellation(await this.answer(options, (requestId) => ({ killSwitch: { requestId } })))
  }

  async releaseKillSwitch(options: Api.ForAgent = {}): Promise<void> {
    await this.answer(options, (requestId) => ({ killSwitch: { requestId, release: true } }))
  }

  /** Has all quotes pulled once they trade `quantity` within the window. 0 turns it off. */
  async protectQuotes(
    options: Api.ForAgent & { quantity: number; windowMs: number },
  ): Promise<void> {
    const quantity = whole('quantity', options.quantity, 'bad_quantity')
    const windowMs = whole('windowMs', options.windowMs, 'bad_request', MAX_UINT32)
    await this.answer(options, (requestId) => ({ protection: { requestId, quantity, windowMs } }))
  }

  /** The agent's open orders as of its latest event, whichever login entered them. */
  openOrders(options: Api.ForAgent = {}): Api.Order[] {
    return [...(this.connection.accounts.get(this.agentOf(options))?.orders.values() ?? [])]
  }

  killSwitchEngaged(options: Api.ForAgent = {}): boolean {
    return this.connection.accounts.get(this.agentOf(options))?.killSwitch ?? false
  }

  /** What became of an order that is open or ended today. */
  async orderStatus(id: string, { agent }: Api.ForAgent = {}): Promise<Api.OrderStatus> {
    return readStatus(
      present((await this.connection.ask({ agent, orderStatus: { id } })).orderStatus),
    )
  }

  async positions({ agent }: Api.ForAgent = {}): Promise<Api.Position[]> {
    const { positions } = await this.connection.ask({ agent, positions: {} })
    return present(positions).positions.map(readPosition)
  }

  /** The agent's fills from the time `since`, oldest first, without those that were cancelled. */
  async trades({ agent, since = 0 }: Api.ForAgent & { since?: number } = {}): Promise<Api.Fill[]> {
    const fills = new Map<number, Api.Fill>()
    whole('since', since, 'bad_request')
    for (let cursor = 0; ;) {
      const page = present((await this.connection.ask({ agent, trades: { cursor, since } })).trades)
      for (const event of page.fills.map(readEvent)) {
        if (event.type === 'filled') fills.set(event.sequence, event)
        if (event.type === 'fillCancelled') fills.delete(event.fill)
      }
      if (!page.more) return [...fills.values()]
      cursor = page.next
    }
  }

  private newId(): string {
    return `${this.idPrefix}-${++this.idCount}`
  }

  private agentOf({ agent }: Api.ForAgent): string {
    return agent || (this.connection.loggedOn?.agents.at(0)?.agent ?? '')
  }

  private async enter(order: Draft<Wire.NewOrder>, options: Api.ForAgent): Promise<Api.Order> {
    const key = keyOf(this.agentOf(options), 'order', order.id ?? '')
    const { event } = await this.connection.ask({ agent: options.agent, order }, key)
    return readOrder(present((event?.accepted ?? event?.replaced)?.order))
  }

  private async request(
    options: Api.ForAgent,
    write: (id: string) => Draft<Wire.Request>,
  ): Promise<Wire.Event> {
    const id = this.newId()
    const key = keyOf(this.agentOf(options), 'request', id)
    return present((await this.connection.ask({ agent: options.agent, ...write(id) }, key)).event)
  }

  private async answer(
    options: Api.ForAgent,
    write: (id: string) => Draft<Wire.Request>,
  ): Promise<Wire.Answered> {
    return present((await this.request(options, write)).answered)
  }
}
