import type { Order } from '../book/order.js'
import { newFeeAccount } from '../clearing/fees/state.js'
import type { AgentCommand } from '../commands.js'
import { newAccount } from '../risk/account.js'
import { release } from '../risk/operating-limit.js'
import { noWarnings } from '../risk/warnings.js'
import type { Day, Side } from '../units.js'
import { AgentOrders, type Ending } from '../order-ids/agent-orders.js'
import { noClearance } from './clearance.js'
import { ALWAYS, type DayRanges } from './day-ranges.js'
import { NO_PARTICULARS } from './particulars.js'
import { Positions } from './positions.js'
import type { Protection } from './protection.js'
import { authorisedIn, type Disqualification, type MemberSegment } from './standing.js'

/** A member of the market (Rules §2.1.1). */
export class Agent {
  /** The first is the default. */
  portfolios: readonly string[] = []
  /** Empty once it has withdrawn from them all. */
  segments: readonly MemberSegment[] = []
  /** Suspended from Spot, until its commitments are met and it can withdraw (Rules §2.3). */
  leavingSpot = false
  /** Empty only for an agent that the configuration lists without one. */
  eic = ''
  /** Oldest first, each with the market's last trade while it held. */
  formerEics: readonly { readonly eic: string; readonly lastTrade: number }[] = []
  authorisations = authorisedIn([], ALWAYS)
  /** The trading days on which the CCP lets it trade Futures. */
  ccpDays: DayRanges = []
  disqualifications: readonly Disqualification[] = []
  lastDisqualification = 0
  /** Whether it is the CCP, trading to close out a defaulter's positions. */
  isCcp = false
  /** The legal entity through which it acts (Rules §2.2.4), or empty. */
  representative = ''
  particulars = NO_PARTICULARS
  /** Ids in the store of people. */
  contacts: readonly string[] = []
  /** The day on which it left its last segment, known from the next midnight. */
  withdrawnOn: Day | undefined = undefined
  /** The ids of people whose term has ended, and who must be in no store. */
  expiredPeople: readonly string[] = []
  /** What the configuration last said of it. */
  configured: AgentCommand | undefined = undefined
  marketMaker = false
  liquidityProvider = false
  /** The declared business group, or empty. */
  group = ''
  /** In hundredths of a per cent. Change it with `setTaxRate`. */
  taxRate = 2100
  readonly account = newAccount()
  readonly fees = newFeeAccount()
  readonly warnings = noWarnings()
  readonly clearance = noClearance()
  readonly orders = new AgentOrders()
  /** The open order, if any, that is the agent's quote on each side of a product. */
  readonly quotes: Record<Side, Map<string, Order>> = { buy: new Map(), sell: new Map() }
  readonly positions = new Positions()
  /** Whether the agent has blocked its own order entry. */
  killSwitch = false
  protection: Protection | undefined = undefined
  /** Both count for this agent alone: a shared counter would betray the others' activity. */
  lastOrderNumber = 0
  lastSequence = 0

  constructor(readonly name: string) {}

  /** The order is no longer open. */
  end(order: Order, ending: Ending): void {
    this.orders.end(order, ending)
    release(order)
    if (order.isQuote) this.quotes[order.side].delete(order.product)
  }

  get defaultPortfolio(): string {
    return this.portfolios.length > 0 ? this.portfolios[0] : this.name
  }
}
