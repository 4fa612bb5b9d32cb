// Rules §2.4.
import { formatDay } from '../calendar/days.js'
import { announce, notify } from '../operations/messages.js'
import { type Actor, Denial, deny } from '../operations/operation.js'
import type { Optional } from '../optional.js'
import type { MarketState } from '../state.js'
import { checkDays } from './authorisations.js'
import { NO_END } from './day-ranges.js'
import { cancelBarredOrders } from './enforcement.js'
import { findMember } from './lookup.js'
import type { Disqualification } from './standing.js'

const MAX_DISQUALIFICATIONS = 32

type Scope = Optional<Pick<Disqualification, 'segment' | 'area' | 'from' | 'to'>>

function describe({ segment, area, from, to }: Disqualification): string {
  const place = area === undefined ? '' : ` in ${area}`
  const end = to === NO_END ? '' : ` to ${formatDay(to)}`
  return `${segment ?? 'all'} products${place} delivered from ${formatDay(from)}${end}`
}

export function disqualify(
  state: MarketState,
  input: Scope & { readonly agent: string; readonly reason: string; readonly announce: boolean },
  by: Actor,
): { id: number; cancelledOrders: number } | Denial {
  const agent = findMember(state, input.agent, by)
  if (agent instanceof Denial) return agent
  const wrongDays = checkDays(state, input)
  if (wrongDays !== undefined) return wrongDays
  if (agent.disqualifications.length >= MAX_DISQUALIFICATIONS) {
    return deny('conflict', `${agent.name} has ${MAX_DISQUALIFICATIONS} already. Lift one first.`)
  }
  const { segment, area, from = state.day, to = NO_END, reason } = input
  const id = ++agent.lastDisqualification
  const bar = { id, segment, area, from, to, reason, announced: input.announce }
  agent.disqualifications = [...agent.disqualifications, bar]
  notify(state, agent, `You are disqualified from trading ${describe(bar)}: ${reason}`)
  if (bar.announced) announce(state, `${agent.name} is disqualified from trading ${describe(bar)}.`)
  return { id, cancelledOrders: cancelBarredOrders(state, agent) }
}

export function liftDisqualification(
  state: MarketState,
  { agent: name, id }: { readonly agent: string; readonly id: number },
  by: Actor,
): { remaining: number } | Denial {
  const agent = findMember(state, name, by)
  if (agent instanceof Denial) return agent
  const bar = agent.disqualifications.find((each) => each.id === id)
  if (bar === undefined) {
    return deny('not_found', `${name} has no disqualification ${id}.`, { field: 'id' })
  }
  agent.disqualifications = agent.disqualifications.filter((each) => each !== bar)
  const text = `The disqualification of ${name} from trading ${describe(bar)} is lifted.`
  if (bar.announced) announce(state, text)
  else notify(state, agent, text)
  return { remaining: agent.disqualifications.length }
}
