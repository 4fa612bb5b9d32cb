// The fees' amounts are the operator's (Rules §6.3.2). With no tariff, each is nothing.
import { formatDay, monthStart } from '../../calendar/days.js'
import { announce } from '../../operations/messages.js'
import { type Denial, deny } from '../../operations/operation.js'
import type { Cents } from '../../risk/valuation.js'
import type { MarketState } from '../../state.js'
import type { Day } from '../../units.js'

/** Ten-thousandths of a euro for each MWh. */
export type FeeRate = number

export const MAX_FEE: Cents = 10_000_000_00
export const MAX_FEE_RATE: FeeRate = 100_0000
const MAX_TARIFFS = 24

/** Before tax. */
export interface Tariff {
  readonly registration: Cents
  /** Each month, by segment. */
  readonly spotParticipation: Cents
  readonly futuresParticipation: Cents
  readonly auctionsParticipation: Cents
  readonly spotTrading: FeeRate
  readonly futuresTrading: FeeRate
  /** For each trade that is cancelled at the agent's request (Rules §4.6). */
  readonly cancellation: Cents
  /** Working days from an invoice to its due date. */
  readonly paymentDays: number
}

export const NO_FEES: Tariff = {
  registration: 0,
  spotParticipation: 0,
  futuresParticipation: 0,
  auctionsParticipation: 0,
  spotTrading: 0,
  futuresTrading: 0,
  cancellation: 0,
  paymentDays: 10,
}

/** The operator's latest tariff by then, or else the configuration's. */
export function tariffOn({ fees, settings }: Readonly<MarketState>, day: Day): Tariff {
  if (settings.sandbox) return NO_FEES
  return fees.tariffs.findLast(({ from }) => from <= day) ?? settings.fees ?? NO_FEES
}

export function denyInSandbox({ settings }: Readonly<MarketState>): Denial | undefined {
  return settings.sandbox ? deny('not_allowed', 'A sandbox charges no fees.') : undefined
}

/** A review needs a month's notice (Rules §6.3.1). The first tariff reviews nothing. */
export function setTariff(
  state: MarketState,
  tariff: Tariff & { readonly from: Day },
): { from: Day } | Denial {
  const { fees, day, settings } = state
  const { from } = tariff
  const denial = denyInSandbox(state)
  if (denial !== undefined) return denial
  const isFirst = fees.tariffs.length === 0 && settings.fees === undefined
  const earliest = isFirst ? monthStart(day) : monthStart(day - 1, 2)
  if (from !== monthStart(from) || from < earliest) {
    const message = `A tariff starts on the first of a month, ${formatDay(earliest)} at the earliest.`
    return deny('bad_request', message, { field: 'from' })
  }
  const current = tariffOn(state, day)
  const kept = fees.tariffs.filter((each) => each === current || each.from > day)
  const others = kept.filter((each) => each.from !== from)
  if (others.length >= MAX_TARIFFS) {
    return deny('conflict', `${MAX_TARIFFS} tariffs are waiting already.`)
  }
  fees.tariffs = [...others, tariff].sort((first, second) => first.from - second.from)
  announce(state, `New fees apply from ${formatDay(from)}.`)
  return { from }
}
