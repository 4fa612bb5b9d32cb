import { formatMadridTime, parseMadridTime } from '../../proto/madrid-time.js'
import { drivenMarket } from './driven-market.js'
import { agentOf, describeOrder, NARRATORS, parseLine } from './story-lines.js'

/**
 * One product of a sandbox market, told as a trader's story. Each action gives everything that
 * happened, as lines: see `story-lines.ts` for what can be said and what comes back.
 *
 * Options: `at`, the Madrid time at which it begins; `settings`; `agents`, by name, with what sets
 * each apart from a liquidity provider in no group; and `narrators`, for further types of event.
 * An event that has no narrator is left out of the lines, but is still in `events`.
 */
export class Story {
  /** Every event of the latest action, for all products, with its `time`. */
  events = []

  constructor(product, { at = '2027-01-12 10:00', settings, agents = {}, narrators } = {}) {
    this.product = product
    this.narrators = { ...NARRATORS, ...narrators }
    this.driver = drivenMarket(parseMadridTime(at), settings, (event, time) => {
      this.events.push(
        event.order ? { ...event, time, order: copy(event.order) } : { ...event, time },
      )
    })
    this.market = this.driver.market
    for (const [agent, details] of Object.entries(agents)) this.admit(agent, details)
  }

  /** Sends an order or a cancel. `fields` override those of its command. */
  send(line, fields = {}) {
    const publicIdOf = (id) => this.market.findOrder(agentOf(id), id)?.publicId ?? 0
    const command = { ...parseLine(line, this.product, publicIdOf), ...fields }
    if (!this.market.agents.has(command.agent)) this.admit(command.agent)
    const lines = this.apply(command)
    const entered = this.events.some(({ type }) => type === 'accepted' || type === 'replaced')
    const resting = entered && this.market.findOrder(command.agent, command.id)
    return resting ? [...lines, `rest ${describeOrder(resting)}`] : lines
  }

  /** Sets the scene with orders that must not be refused. */
  given(lines) {
    for (const line of lines) {
      this.send(line)
      const refusal = this.events.find(({ type }) => type === 'rejected')
      if (refusal) throw new Error(`"${line}" was refused: ${refusal.message}`)
    }
    return this
  }

  /** Lets time pass until `2027-01-13 08:30`, or until `18:00` of the same day. */
  at(time) {
    return this.apply({ type: 'tick' }, this.instant(time))
  }

  admit(agent, details = {}) {
    const standard = { portfolios: [], liquidityProvider: true, group: '' }
    return this.apply({ type: 'agent', agent, ...standard, ...details })
  }

  /** Performs an operation, as the operator unless `by` says otherwise. Sets `outcome`. */
  operate(name, input = {}, by = {}) {
    const actor = { login: 'operator', role: 'operator', agents: [], ...by }
    const stored = JSON.parse(JSON.stringify(input))
    const lines = this.apply({ type: 'operation', name, input: stored, by: actor })
    this.outcome = this.events.at(-1)
    return this.outcome.denial ? [...lines, `deny ${this.outcome.denial.reason}`] : lines
  }

  /** Applies any command. */
  apply(command, time = this.market.time) {
    if (time < this.market.time) throw new Error('A story cannot go back in time')
    this.events = []
    this.driver.apply(command, time)
    return this.events
      .filter((event) => (event.product ?? event.order?.product ?? this.product) === this.product)
      .flatMap((event) => this.narrators[event.type]?.(event) ?? [])
  }

  /** The resting buys and then the sells, each in priority, with hidden quantity included. */
  book() {
    const { buys, sells } = this.market.listings.get(this.product).book
    return [...buys.orders(), ...sells.orders()].map(describeOrder)
  }

  instant(time) {
    const today = formatMadridTime(this.market.time).slice(0, 10)
    return parseMadridTime(time.includes('-') ? time : `${today} ${time}`)
  }
}

/** The engine lends its live order, so keep what it says now. */
function copy(order) {
  const fields = Object.entries(order).filter(([, value]) => typeof value !== 'object')
  return { ...Object.fromEntries(fields), agent: order.agent, product: order.product }
}

/** Continuous trading on Tuesday 12 January 2027, with these orders sent. */
export function continuous(product, lines = [], options = {}) {
  return new Story(product, options).given(lines)
}

/** The opening auction's call on the same day, with these orders sent. It matches at 09:30. */
export function auction(product, lines = [], options = {}) {
  return new Story(product, { at: '2027-01-12 09:00', ...options }).given(lines)
}
