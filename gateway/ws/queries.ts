// Answers questions about one agent. Each reads that agent's state and no other's.
import { refuse } from '../../core/refusals.js'
import type { Draft } from '../../proto/wire/frames.js'
import type * as Wire from '../../proto/wire/generated/messages.js'
import { wireEvent, wireOrder, wireStanding } from './events.js'
import type { WsOptions } from './options.js'

const MAX_PAGE = 1000

export interface Answer {
  readonly message: Draft<Wire.ServerMessage>
  /** How many orders, trades, positions or products it took to answer. */
  readonly items: number
}

/** Gives nothing if the request is no such question. */
export function answerQuery(
  request: Wire.Request,
  name: string,
  options: WsOptions,
): Answer | undefined {
  const { sequencer } = options
  sequencer.tick()
  const agent = sequencer.market.agents.get(name)
  if (agent === undefined) return undefined
  const asOf = { agent: name, sequence: agent.lastSequence }
  if (request.orderStatus) {
    const { id } = request.orderStatus
    const standing = agent.orders.standing(id)
    if (standing === undefined) {
      const refused = refuse('unknown_order', 'You have no such order, open or ended today.')
      return { message: { refused }, items: 1 }
    }
    const open = agent.orders.findOpen(id)
    const status = { ...asOf, id, standing: wireStanding(standing), order: open && wireOrder(open) }
    return { message: { orderStatus: status }, items: 1 }
  }
  if (request.openOrders) {
    const products = new Set(request.openOrders.products)
    const all = agent.orders.list()
    const orders = all.filter(({ product }) => products.size === 0 || products.has(product))
    const openOrders = { ...asOf, orders: orders.map(wireOrder), killSwitch: agent.killSwitch }
    return { message: { openOrders }, items: all.length }
  }
  if (request.positions) {
    const positions = agent.positions
      .list()
      .map((held) => ({ ...held, net: held.bought - held.sold }))
    return { message: { positions: { ...asOf, positions } }, items: positions.length }
  }
  return request.trades ? pageOfTrades(request.trades, name, options) : undefined
}

function pageOfTrades(query: Wire.GetTrades, agent: string, { agentStreams }: WsOptions): Answer {
  const stream = agentStreams.of(agent).fills
  const from = Math.min(query.cursor || stream.positionAt(query.since), stream.position + 1)
  const page = stream.read(from, Math.min(query.limit || MAX_PAGE, MAX_PAGE))
  const fills = page.map(({ event, time }) => wireEvent(event, time))
  const next = from + page.length
  const trades = { agent, fills, next, more: next <= stream.position }
  return { message: { trades }, items: page.length }
}
