import type { TradeRecord } from '../corrections/cancel-trade.js'
import type { Private } from '../events.js'
import type { MarketState } from '../state.js'
import type { Instant, Price, Quantity } from '../units.js'

/** Futures §6.1.1. */
export const OTC_STATUSES = ['pending', 'confirmed', 'cancelled'] as const
export type OtcStatus = (typeof OTC_STATUSES)[number]

/** What last happened to a registration. */
export const OTC_STEPS = [
  'submitted',
  'confirmed',
  'refused',
  'withdrawn',
  'lapsed',
  'cancellation_requested',
  'awaiting_ccp',
  'cancellation_refused',
  'cancellation_lapsed',
  'cancelled',
] as const
export type OtcStep = (typeof OTC_STEPS)[number]

export interface OtcTerms {
  readonly product: string
  readonly buyer: string
  readonly seller: string
  readonly price: Price
  readonly quantity: Quantity
  /** The sender's own name for the trade, which it may use once a day. */
  readonly reference?: string | undefined
}

export interface Registration extends OtcTerms {
  /** As `OTC-12`. */
  readonly id: string
  readonly submittedAt: Instant
  /** The login of the broker that registered it, or empty. */
  readonly broker: string
  status: OtcStatus
  step: OtcStep
  /** The agent whose answer is wanted, to the trade or to its cancellation; or empty. */
  awaiting: string
  /** The market's number for the trade; 0 until it is confirmed. */
  trade: number
}

/** Today's registrations. Those of earlier days are in the parties' events. */
export interface OtcRegister {
  lastNumber: number
  readonly registrations: Map<string, Registration>
  /** By id, what cancelling a confirmed one needs. */
  readonly records: Map<string, TradeRecord>
  /** By login. */
  readonly senders: Map<string, { count: number; readonly references: Set<string> }>
}

export function emptyOtcRegister(): OtcRegister {
  return { lastNumber: 0, registrations: new Map(), records: new Map(), senders: new Map() }
}

/** A registration has changed. Each party gets its own copy. */
export interface OtcEvent extends Private {
  readonly type: 'otc'
  readonly registration: Readonly<Registration>
}

const STATUS_AFTER: Record<OtcStep, OtcStatus> = {
  submitted: 'pending',
  confirmed: 'confirmed',
  refused: 'cancelled',
  withdrawn: 'cancelled',
  lapsed: 'cancelled',
  cancellation_requested: 'confirmed',
  awaiting_ccp: 'confirmed',
  cancellation_refused: 'confirmed',
  cancellation_lapsed: 'confirmed',
  cancelled: 'cancelled',
}

/** Takes a registration one step on, and tells both parties. */
export function takeStep(
  state: MarketState,
  registration: Registration,
  step: OtcStep,
  awaiting = '',
): Registration {
  Object.assign(registration, { step, status: STATUS_AFTER[step], awaiting })
  const told = { ...registration }
  for (const agent of [registration.buyer, registration.seller]) {
    const party = state.agents.get(agent)
    if (party === undefined) continue
    state.report.publish({ type: 'otc', agent, sequence: ++party.lastSequence, registration: told })
  }
  return registration
}

export function otherParty({ buyer, seller }: OtcTerms, agent: string): string {
  return agent === buyer ? seller : buyer
}
