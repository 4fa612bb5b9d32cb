import { configure } from '../../core/amendments.js'
import type { Calendars } from '../../core/calendar/calendars.js'
import { setCalendarDay } from '../../core/calendar/set-calendar-day.js'
import type { Command } from '../../core/commands.js'
import type { MarketEvent } from '../../core/events.js'
import { admitAgent } from '../../core/members/admission.js'
import type { Agent } from '../../core/members/agent.js'
import { MEMBER_OPERATIONS } from '../../core/members/operations.js'
import type { OperationCommand } from '../../core/operations/command.js'
import type { Operation } from '../../core/operations/operation.js'
import { listedProducts } from '../../core/products/listing.js'
import type { Product } from '../../core/products/product.js'
import { setFamily } from '../../core/products/set-family.js'
import type { MarketSettings } from '../../core/settings.js'
import { MarketState } from '../../core/state.js'
import type { Day, Instant } from '../../core/units.js'

const FOLLOWED: Partial<Record<string, Operation>> = {
  ...MEMBER_OPERATIONS,
  setFamily,
  setCalendarDay,
}

export type AgentFacts = Readonly<
  Pick<
    Agent,
    'name' | 'eic' | 'formerEics' | 'particulars' | 'taxRate' | 'group' | 'marketMaker' | 'isCcp'
  >
>

/**
 * Products, settings and members as they stood at one point of the journal. It follows only the
 * commands that change them, so it holds no order and no trade, and does not grow with trading.
 */
export class Reference {
  /** The operation whose events are being read. Its `performed` event comes last. */
  operation: OperationCommand | undefined
  private readonly state = new MarketState()
  private readonly products = new Map<string, Product>()

  get day(): Day {
    return this.state.day
  }

  get settings(): MarketSettings {
    return this.state.settings
  }

  get calendars(): Calendars {
    return this.state.calendars
  }

  /** Any product listed so far. */
  product(code: string): Product {
    const product = this.products.get(code)
    if (product === undefined) throw new Error(`The journal never lists the product ${code}.`)
    return product
  }

  /** Copy what you keep: it changes as the reading goes on. */
  agent(name: string): AgentFacts {
    const agent = this.state.agents.get(name)
    if (agent === undefined) throw new Error(`The journal never admits the agent ${name}.`)
    return agent
  }

  onCommand(command: Command, time: Instant): void {
    this.state.report.time = time
    if (command.type === 'operation') this.operation = command
    else if (command.type === 'agent') admitAgent(this.state, command)
    else if (command.type === 'configure') configure(this.state, command.settings)
    else if (command.type === 'day') this.state.today = command
    if (command.type === 'configure' || command.type === 'day') this.list()
  }

  onEvent(event: MarketEvent): void {
    if (event.type === 'trade') this.state.lastTrade = event.trade
    if (event.type === 'listed' && event.terms) this.products.set(event.product, event.terms)
    if (event.type !== 'performed' || event.denial || event.repeated || !this.operation) return
    const operation = FOLLOWED[event.name] as Operation<unknown> | undefined
    operation?.(this.state, this.operation.input, this.operation.by)
    if (event.name === 'setFamily' || event.name === 'setCalendarDay') this.list()
  }

  private list(): void {
    if (this.state.today === undefined) return
    for (const product of listedProducts(this.day, this.settings.families, this.calendars)) {
      const known = this.products.get(product.code)
      // A listed product keeps its terms, and only its trading dates follow the calendar.
      const { firstTrading, lastTrading } = product
      this.products.set(product.code, known ? { ...known, firstTrading, lastTrading } : product)
    }
  }
}
