import { parseDay } from '../../core/calendar/days.js'
import { cancelTrade } from '../../core/corrections/cancel-trade.js'
import { freeLimit } from '../../core/risk/account.js'
import { formatScaled, parseScaled } from '../../core/units.js'
import { Story } from './story.js'

export const SPOT = 'DA_TVB_We270113'
export const cents = (euros) => parseScaled(euros, 2)
export const day = (date) => parseDay(date)

export const MESSAGES = { message: ({ agent, text }) => `tell ${agent}: ${text}` }

/** A real market in which A has these euros free, beyond its initial 2,000, and S and T plenty. */
export function spotMarket(euros, lines = [], { product = SPOT, ...options } = {}) {
  const plenty = { guarantees: cents('1000000000') }
  const agents = { A: { guarantees: cents(euros) + cents('2000') }, S: plenty, T: plenty }
  const settings = { sandbox: false, ...options.settings }
  return new Story(product, { agents, ...options, settings }).given(lines)
}

/** The agent's free Operating Limit, in euros. */
export function free(story, agent = 'A') {
  return formatScaled(freeLimit(story.market.agents.get(agent).account), 2)
}

/** The trades among these events, each as a function that cancels it. */
export function cancellations(story) {
  const { events } = story
  return events
    .filter(({ type }) => type === 'trade')
    .map((trade) => {
      const fills = events.filter((event) => event.type === 'filled' && event.trade === trade.trade)
      const cancel = () =>
        cancelTrade(story.market.view, { trade, time: trade.time, fills }, 'Error')
      return Object.assign(cancel, { trade })
    })
}
