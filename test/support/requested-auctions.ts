import { parseDay } from '../../core/calendar/days.js'

/** `11:30` as minutes of the day. */
export const minute = (time) => Number(time.slice(0, 2)) * 60 + Number(time.slice(3))

export const asAgent = (agent) => ({ login: agent, role: 'agent', agents: [agent] })

/** The messages that the latest action sent to the agent. */
export function toldTo(story, agent) {
  return story.events
    .filter((event) => event.type === 'message' && event.agent === agent)
    .map(({ text }) => text)
}

export function positionsOf(story, agent) {
  return story.market.agents
    .get(agent)
    .positions.list()
    .map(({ product, portfolio, bought, sold }) => `${product} ${portfolio} +${bought} -${sold}`)
}

/** Agent I sells February's LNG, from 11:00 to 11:30 on 12 January 2027. */
export const CARGO = {
  ...{ agent: 'I', side: 'sell', clearing: 'ccp', bidders: ['A', 'B'], code: 'CARGO', area: 'TVB' },
  ...{ firstDelivery: parseDay('2027-02-01'), lastDelivery: parseDay('2027-02-28') },
  ...{ lot: 5, tick: 50, minPrice: -10_000, maxPrice: 10_000, maxQuantity: 1000 },
  ...{ day: parseDay('2027-01-12'), opens: minute('11:00'), closes: minute('11:30') },
}
