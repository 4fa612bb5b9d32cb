// Two days to make good a shortfall of guarantees (Spot §6.5.3).
import { formatDay } from '../calendar/days.js'
import type { Agent } from '../members/agent.js'
import { disqualify, liftDisqualification } from '../members/disqualification.js'
import { notify } from '../operations/messages.js'
import { Denial, THE_VENUE } from '../operations/operation.js'
import { freeLimit } from '../risk/account.js'
import { type Cents, formatEuros } from '../risk/valuation.js'
import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import { total } from './books.js'
import { openDaysAfter } from './calendar.js'

const DAYS_TO_CURE = 2

export interface Shortfall {
  /** It must be made good by the end of this day's session. */
  readonly cureBy: Day
  /** The suspension, once that has passed. If the operator lifts it, it is not imposed again. */
  disqualification: number | undefined
}

/** A credit that is on its way to becoming a guarantee cures it already. */
function shortBy({ clearing }: MarketState, { name, account }: Agent): Cents {
  const bills = clearing.books.get(name)?.bills ?? []
  return -freeLimit(account) - total(bills.map(({ toGuarantee }) => toGuarantee))
}

/** As the Spot session ends. */
export function reviewShortfall(state: MarketState, agent: Agent): void {
  const { shortfalls } = state.clearing
  const short = shortBy(state, agent)
  if (short <= 0) return endShortfall(state, agent)
  const shortfall = shortfalls.get(agent.name) ?? {
    cureBy: openDaysAfter(state.calendars, state.day, DAYS_TO_CURE),
    disqualification: undefined,
  }
  shortfalls.set(agent.name, shortfall)
  const text = `Your Spot guarantees are ${formatEuros(short)} short of your requirements (Spot §6.5.3).`
  if (state.day < shortfall.cureBy) {
    return notify(
      state,
      agent,
      `${text} Make it good by the close of ${formatDay(shortfall.cureBy)}.`,
    )
  }
  if (shortfall.disqualification !== undefined) return
  const bar = { agent: agent.name, segment: 'spot', reason: text, announce: false } as const
  const outcome = disqualify(state, bar, THE_VENUE)
  if (!(outcome instanceof Denial)) shortfall.disqualification = outcome.id
}

/** After anything that may have raised a limit. */
export function endCuredShortfalls(state: MarketState): void {
  for (const name of state.clearing.shortfalls.keys()) {
    const agent = state.agents.get(name)
    if (agent !== undefined && shortBy(state, agent) <= 0) endShortfall(state, agent)
  }
}

function endShortfall(state: MarketState, { name }: Agent): void {
  const id = state.clearing.shortfalls.get(name)?.disqualification
  state.clearing.shortfalls.delete(name)
  if (id !== undefined) liftDisqualification(state, { agent: name, id }, THE_VENUE)
}
