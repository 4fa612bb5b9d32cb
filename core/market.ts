import { configure } from './amendments.js'
import { closeAtRandom } from './calls/controls.js'
import type { CancelCommand, Command, OrderCommand } from './commands.js'
import type { EventListener, OrderStanding, OrderView } from './events.js'
import { admitAgent } from './members/admission.js'
import type { Agent } from './members/agent.js'
import { performOperation } from './operations/perform.js'
import { reviewPrices, startPriceDay } from './prices/publication.js'
import { watchBooks } from './prices/watch.js'
import { answerRequest, disconnect } from './requests/requests.js'
import type { Listing } from './sessions/listing.js'
import { phaseEnd } from './sessions/progress.js'
import { fireTimers } from './sessions/timers.js'
import { reopenCalls, startDay } from './sessions/trading-day.js'
import type { MarketSettings } from './settings.js'
import { MarketState } from './state.js'
import { cancelOrder, enterOrder } from './trading/order-entry.js'
import { unknownAgent } from './trading/validation.js'
import type { Instant } from './units.js'
import { throwUnknown } from './unknown.js'

/** Journaled with each batch. docs/development.md says when it rises. */
export const RULES_VERSION = 1

/** The deterministic core: the same commands at the same times always give the same events. */
export class Market {
  constructor(private readonly state = new MarketState()) {}

  /** The time of the last command. */
  get time(): Instant {
    return this.state.report.time
  }

  /** When today began; 0 before the first day. */
  get dayStart(): Instant {
    return this.state.today?.start ?? 0
  }

  /** When the next `day` command is needed; 0 before the first. */
  get dayEnd(): Instant {
    return this.state.today?.end ?? 0
  }

  /** When something next happens by itself. */
  get nextDue(): Instant {
    return Math.min(this.state.agenda.nextDue, this.dayEnd)
  }

  get settings(): MarketSettings {
    return this.state.settings
  }

  /** For reading only: every change is a command. */
  get view(): Readonly<MarketState> {
    return this.state
  }

  /** For reading only: every change is a command. */
  get listings(): ReadonlyMap<string, Readonly<Listing>> {
    return this.state.listings
  }

  /** For reading only: every change is a command. */
  get agents(): ReadonlyMap<string, Readonly<Agent>> {
    return this.state.agents
  }

  /** Sets the one listener that hears every event. */
  listen(listener: EventListener): void {
    this.state.report.listener = listener
  }

  /** Lets everything due by `time` happen, and then applies the command. */
  apply(command: Command, time: Instant): void {
    const { state } = this
    while (time >= state.agenda.nextDue) this.reach(state.agenda.nextDue)
    watchBooks(state, time)
    state.report.time = time
    if (command.type === 'order' || command.type === 'cancel') return this.trade(command)
    this.perform(command)
    if (command.type !== 'quote' && command.type !== 'tick') state.revision++
  }

  /** When the product's phase ends, if that is today and agents may know it. */
  phaseEnd(product: string): Instant | undefined {
    const listing = this.state.listings.get(product)
    return listing && phaseEnd(this.state, listing)
  }

  findOrder(agent: string, id: string): OrderView | undefined {
    return this.state.agents.get(agent)?.orders.findOpen(id)
  }

  /** What became of an order that is open, or that left today. */
  orderStanding(agent: string, id: string): OrderStanding | undefined {
    return this.state.agents.get(agent)?.orders.standing(id)
  }

  private perform(command: Exclude<Command, OrderCommand | CancelCommand>): void {
    const { state } = this
    switch (command.type) {
      case 'quote':
      case 'massCancel':
      case 'killSwitch':
      case 'protection':
        return answerRequest(state, command)
      case 'guard':
        return void state.guardedLogins.set(command.login, command.agents)
      case 'disconnect':
        return disconnect(state, command.login)
      case 'operation':
        return performOperation(state, command)
      case 'agent':
        return admitAgent(state, command)
      case 'configure':
        return configure(state, command.settings)
      case 'day':
        startDay(state, command)
        return startPriceDay(state)
      case 'restart':
        for (const login of state.guardedLogins.keys()) disconnect(state, login)
        return reopenCalls(state, command.at)
      case 'closeCall':
        return closeAtRandom(state, command)
      case 'tick':
        return
      default:
        return throwUnknown('command', command)
    }
  }

  private reach(due: Instant): void {
    watchBooks(this.state, due)
    fireTimers(this.state, due)
    reviewPrices(this.state)
    this.state.revision++
  }

  private trade(command: OrderCommand | CancelCommand): void {
    const { state } = this
    const agent = state.agents.get(command.agent)
    const refusal =
      agent === undefined
        ? unknownAgent(command.agent)
        : command.type === 'order'
          ? enterOrder(state, agent, command)
          : cancelOrder(state, agent, command)
    if (refusal !== undefined) state.report.rejected(agent, command, refusal)
  }
}
