// What the Technical Managers (Rules §2.6) and the CCP (Futures §7.2) say of agents, by EIC.
import { notify } from '../operations/messages.js'
import { Denial, deny } from '../operations/operation.js'
import type { Area } from '../products/families.js'
import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import type { Agent } from './agent.js'
import { type DayRanges, including, NO_END, without } from './day-ranges.js'
import { cancelBarredOrders } from './enforcement.js'

export const AUTHORISATION_LEVELS = ['full', 'partial', 'none'] as const

/** With the past dropped, this bounds how many ranges an agent can have. */
const HORIZON_YEARS = 5

interface Notice {
  readonly eic: string
  /** Today, if unset. */
  readonly from?: Day | undefined
  /** No end, if unset. */
  readonly to?: Day | undefined
}

interface AreaNotice extends Notice {
  readonly area: Area
  readonly level: (typeof AUTHORISATION_LEVELS)[number]
}

interface Outcome {
  readonly agents: number
  readonly cancelledOrders: number
}

export function checkDays(
  state: MarketState,
  { from = state.day, to }: Omit<Notice, 'eic'>,
): Denial | undefined {
  if (to !== undefined && to < from) {
    return deny('bad_request', 'The last day comes before the first.', { field: 'to' })
  }
  if ((to ?? from) <= state.day + HORIZON_YEARS * 366) return undefined
  const message = `The day is over ${HORIZON_YEARS} years away. For no end, leave "to" out.`
  return deny('bad_request', message, { field: to === undefined ? 'from' : 'to' })
}

function amend(state: MarketState, ranges: DayRanges, notice: Notice, allow: boolean): DayRanges {
  const days = { from: notice.from ?? state.day, to: notice.to ?? NO_END }
  const amended = allow ? including(ranges, days) : without(ranges, days)
  return amended.filter(({ to }) => to >= state.day)
}

/** Orders are judged after the last row, so a later row can restore what an earlier one took. */
function applyNotices<Row extends Notice>(
  state: MarketState,
  rows: readonly Row[],
  apply: (agent: Agent, row: Row) => void,
): Outcome | Denial {
  // The configuration can give two agents one code, and a notice must then miss neither.
  const byEic = new Map<string, Agent[]>()
  for (const agent of state.agents.values()) {
    byEic.set(agent.eic, [...(byEic.get(agent.eic) ?? []), agent])
  }
  for (const [row, notice] of rows.entries()) {
    const denial = byEic.has(notice.eic)
      ? checkDays(state, notice)
      : deny('not_found', `No agent has the EIC ${notice.eic}.`, { field: 'eic' })
    if (denial instanceof Denial) return denial.at({ row })
  }
  const named = new Set<Agent>()
  for (const row of rows) {
    for (const agent of byEic.get(row.eic) ?? []) {
      named.add(agent)
      apply(agent, row)
    }
  }
  let cancelledOrders = 0
  for (const agent of named) {
    const count = cancelBarredOrders(state, agent)
    if (count > 0) notify(state, agent, 'You have lost an authorisation, and orders with it.')
    cancelledOrders += count
  }
  return { agents: named.size, cancelledOrders }
}

interface AreaNotices {
  readonly rows: readonly AreaNotice[]
  /** Those of the login that gives the notices. All, if unset. */
  readonly areas?: readonly Area[] | undefined
}

/** Its days are delivery days. A partial authorisation allows no sales (Rules §2.4 c). */
export function authoriseAreas(state: MarketState, { rows, areas }: AreaNotices): Outcome | Denial {
  const foreign = areas ? rows.findIndex(({ area }) => !areas.includes(area)) : -1
  if (foreign >= 0) {
    const message = `${rows[foreign].area} is not one of this login's balancing areas.`
    return deny('not_authorised', message, { row: foreign, field: 'area' })
  }
  return applyNotices(state, rows, ({ authorisations }, row) => {
    const { buy, sell } = authorisations[row.area]
    authorisations[row.area] = {
      buy: amend(state, buy, row, row.level !== 'none'),
      sell: amend(state, sell, row, row.level === 'full'),
    }
  })
}

/** Its days are trading days. */
export function authoriseClearing(
  state: MarketState,
  { rows }: { readonly rows: readonly (Notice & { readonly authorised: boolean })[] },
): Outcome | Denial {
  return applyNotices(state, rows, (agent, row) => {
    agent.ccpDays = amend(state, agent.ccpDays, row, row.authorised)
  })
}
