// Answers questions about one agent. Each reads that agent's state and no other's.
import type { Agent } from '../../core/members/agent.js'
import { refuse } from '../../core/refusals.js'
import type { Draft } from '../../proto/wire/frames.js'
import type * as Wire from '../../proto/wire/generated/messages.js'
import { wireEvent, wireOrder, wireStanding } from './events.js'
import type { WsOptions } from './options.js'

const MAX_PAGE = 1000
const NO_SUCH_ORDER = refuse('unknown_order', 'You have no such order, open or ended today.')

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
  if (request.orderStatus) return orderStatus(request.orderStatus, agent)
  if (request.openOrders) return openOrders(request.openOrders, agent)
  if (request.positions) return positions(agent)
  return request.trades ? pageOfTrades(request.trades, name, options) : undefined
}

function asOf({ name, lastSequence }: Readonly<Agent>): Wire.StreamPosition {
  return { agent: name, sequence: lastSequence }
}

function orderStatus({ id }: Wire.GetOrderStatus, agent: Readonly<Agent>): Answer {
  const standing = agent.orders.standing(id)
  if (standing === undefined) return { message: { refused: NO_SUCH_ORDER }, items: 1 }
  const open = agent.orders.findOpen(id)
  const status = { id, standing: wireStanding(standing), order: open && wireOrder(open) }
  return { message: { orderStatus: { ...asOf(agent), ...status } }, items: 1 }
}

function openOrders(query: Wire.GetOpenOrders, agent: Readonly<Agent>): Answer {
  const products = new Set(query.products)
  const all = agent.orders.list()
  const orders = all.filter(({ product }) => products.size === 0 || products.has(product))
  const held = { orders: orders.map(wireOrder), killSwitch: agent.killSwitch }
  return { message: { openOrders: { ...asOf(agent), ...held } }, items: all.length }
}

function positions(agent: Readonly<Agent>): Answer {
  const held = agent.positions.list().map((each) => ({ ...each, net: each.bought - each.sold }))
  return { message: { positions: { ...asOf(agent), positions: held } }, items: held.length }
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
