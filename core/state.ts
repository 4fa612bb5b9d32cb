import type { Amendment } from './amendments.js'
import { Calendars } from './calendar/calendars.js'
import type { MarketDay } from './calendar/market-day.js'
import { newFeeState } from './clearing/fees/state.js'
import { newClearingState } from './clearing/state.js'
import { noCorrections } from './corrections/state.js'
import type { Acknowledgement } from './feeds/acknowledgements.js'
import type { Agent } from './members/agent.js'
import { emptyRegister } from './members/register.js'
import { emptyOtcRegister } from './otc/model.js'
import { newPriceState } from './prices/model.js'
import type { Segment } from './products/families.js'
import { Reporter } from './reporter.js'
import { noRequestedAuctions } from './requested-auctions/model.js'
import { newRiskState } from './risk/state.js'
import { Agenda } from './sessions/agenda.js'
import type { Listing } from './sessions/listing.js'
import type { Timer } from './sessions/timers.js'
import { DEFAULT_SETTINGS, type MarketSettings } from './settings.js'
import { Sweep } from './trading/sweep.js'
import type { Day, Instant } from './units.js'

/** Everything that the market knows. The rules are functions over it. */
export class MarketState {
  /** As the configuration file gave them. */
  configured: MarketSettings = DEFAULT_SETTINGS
  /** By subject. Change them with `amend`. */
  readonly amendments = new Map<string, Amendment>()
  /** The settings in force: the configuration with its amendments. */
  settings: MarketSettings = DEFAULT_SETTINGS
  calendars = new Calendars(DEFAULT_SETTINGS.calendars)
  /** Unset until the first `day` command. */
  today: MarketDay | undefined = undefined
  /** Rises after every timer, and every command that may change what an agent is allowed. */
  revision = 0
  readonly agents = new Map<string, Agent>()
  readonly register = emptyRegister()
  readonly clearing = newClearingState()
  readonly fees = newFeeState()
  readonly risk = newRiskState()
  readonly listings = new Map<string, Listing>()
  readonly requestedAuctions = noRequestedAuctions()
  readonly agenda = new Agenda<Timer>()
  lastTrade = 0
  readonly prices = newPriceState()
  lastCall = 0
  /** By feed: how far its receiver has got. */
  readonly acknowledgements = new Map<string, Acknowledgement>()
  /** The hours of today's sessions. Those in the settings hold from tomorrow. */
  todayTimetables = DEFAULT_SETTINGS.timetables
  /** The segments that are interrupted as a whole, and until when. It holds for new products too. */
  readonly interruptedSegments = new Map<Segment, Instant | undefined>()
  readonly corrections = noCorrections()
  readonly otc = emptyOtcRegister()
  /** The connected logins that asked for cancel on disconnect, and the agents that each acts for. */
  readonly guardedLogins = new Map<string, readonly string[]>()
  /** Agents whose protection has tripped in the matching now under way. */
  readonly trippedAgents: Agent[] = []
  /** By login and key: what each recent operation answered, should it be sent again. */
  readonly retries = new Map<string, Map<string, { fingerprint: string; output: string }>>()
  readonly report = new Reporter()
  /** The walk of the order now being entered. */
  readonly sweep = new Sweep()

  get day(): Day {
    return this.today?.day ?? 0
  }
}
