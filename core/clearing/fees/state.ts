import type { MemberSegment } from '../../members/standing.js'
import type { Day } from '../../units.js'
import type { InvoiceLine, InvoiceReference } from '../invoices.js'
import { type Money, NO_MONEY } from '../money.js'
import type { FeeRate, Tariff } from './tariff.js'

/** An invoice for fees, or for a penalty on them, and what is left to pay. */
export interface FeeBill extends InvoiceReference {
  readonly id: string
  readonly kind: 'fees' | 'penalty'
  readonly period: { readonly from: Day; readonly to: Day }
  readonly taxRate: number
  readonly due: Day
  readonly total: Money
  /** Before tax, with its rectifications. */
  charged: Money
  /** Negative if the venue owes it back. */
  outstanding: Money
  late: boolean
  /** The id of the invoice that this one rectifies. */
  readonly rectifies?: string | undefined
}

interface AuctionTally {
  readonly code: string
  readonly rate: FeeRate
  energy: number
}

export interface FeeAccount {
  /** These five are this month's. Energy is in MWh. */
  segments: readonly MemberSegment[]
  spotEnergy: number
  futuresEnergy: number
  /** By code and fee: a code is free again once its product is delivered. */
  readonly auctionEnergy: Map<string, AuctionTally>
  cancellations: number
  /** Other concepts, which wait for the next monthly invoice. */
  charges: InvoiceLine[]
  /** All that are unpaid, and the latest of the rest. */
  bills: FeeBill[]
  isRegistrationPaid: boolean
  /** The id of its disqualification for unpaid fees. */
  disqualification: number | undefined
  /** The sum of its end-of-day balances in the venue's bank, this half-year and the last. */
  balanceDays: Money
  lastBalanceDays: Money
}

export interface FeeState {
  /** The operator's, in order of date. */
  tariffs: readonly (Tariff & { readonly from: Day })[]
  /** The first day of the month that is being counted. */
  month: Day | undefined
  /** The first day of the latest half-year whose bank commission has been shared. */
  commissionShared: Day | undefined
}

export function newFeeState(): FeeState {
  return { tariffs: [], month: undefined, commissionShared: undefined }
}

export function newFeeAccount(): FeeAccount {
  return {
    segments: [],
    spotEnergy: 0,
    futuresEnergy: 0,
    auctionEnergy: new Map(),
    cancellations: 0,
    charges: [],
    bills: [],
    isRegistrationPaid: false,
    disqualification: undefined,
    balanceDays: NO_MONEY,
    lastBalanceDays: NO_MONEY,
  }
}
