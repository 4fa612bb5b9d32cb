// Notifications to the Technical Managers (Spot §4.4).
import { formatDay } from '../../core/calendar/days.js'
import { type Term, termOf, TERMS, tradeOf } from '../../core/feeds/recipients.js'
import type { Area } from '../../core/products/families.js'
import type { Day, Instant } from '../../core/units.js'
import { compareTexts, type Movement, SIDES, signedQuantity } from './movement.js'

export interface Notification {
  /** When the agent's figure last changed. */
  readonly time: Instant
  readonly agent: string
  readonly eic: string
  readonly deliveryDay: Day
  readonly area: Area
  readonly term: Term
  /** MWh. Purchases are positive. */
  readonly energy: number
  /** Left out where they net to nothing. */
  readonly side: 'buy' | 'sell' | undefined
}

/** The EIC under which an agent made a trade. */
export type EicLookup = (agent: string, trade: number) => string

/** Spot §4.4.3. It throws rather than let an unbalanced set leave. */
export function checkBalance(notifications: readonly Notification[]): void {
  for (const term of TERMS) {
    const ofTerm = notifications.filter((each) => each.term === term)
    const excess = ofTerm.reduce((total, { energy }) => total + energy, 0)
    if (excess === 0) continue
    const [{ area, deliveryDay }] = ofTerm
    throw new Error(
      `The ${term} notifications for ${area} on ${formatDay(deliveryDay)} are out by ${excess} MWh.`,
    )
  }
}

/** Nets the trades delivered in one area on one day. */
export class Netting {
  private readonly nets = new Map<string, Notification>()

  constructor(
    private readonly area: Area,
    private readonly deliveryDay: Day,
  ) {}

  add({ event, time, day }: Movement, eicOf: EicLookup): void {
    const { area, deliveryDay } = this
    const trade = tradeOf(event)
    const term = termOf(day, deliveryDay)
    for (const party of SIDES) {
      const { agent } = trade[party]
      const eic = eicOf(agent, trade.trade)
      const key = `${term} ${eic} ${agent}`
      const energy = (this.nets.get(key)?.energy ?? 0) + signedQuantity(event, party)
      const side = energy === 0 ? undefined : energy > 0 ? 'buy' : 'sell'
      this.nets.set(key, { time, agent, eic, deliveryDay, area, term, energy, side })
    }
  }

  /** A net of zero is listed too, since it replaces an earlier figure. */
  list(): Notification[] {
    const all = [...this.nets].sort(([a], [b]) => compareTexts(a, b)).map(([, each]) => each)
    checkBalance(all)
    return all
  }
}
