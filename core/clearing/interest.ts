// Late interest (Spot §6.3.7).
import { type Denial, deny } from '../operations/operation.js'
import type { Cents } from '../risk/valuation.js'
import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import type { Arrears } from './books.js'
import { Decimal, toCents, toMoney } from './money.js'

const LEAST_INTEREST: Cents = 400_00
/** Rates are in thousandths of a per cent, as €STR is published. */
const MARGIN = 3_000
const WHOLE = 100_000
const DAYS_A_YEAR = 360
const RATES_KEPT = 2000

export interface InterestRate {
  readonly day: Day
  readonly rate: number
}

/** Enters €STR for these days, in place of what they had. */
export function setInterestRates(
  { clearing, day: today }: MarketState,
  { rows }: { readonly rows: readonly InterestRate[] },
): { recorded: number } | Denial {
  const row = rows.findIndex(({ day }) => day > today)
  if (row >= 0) return deny('bad_request', 'That day is still to come.', { row, field: 'day' })
  const byDay = new Map(
    [...clearing.interestRates, ...rows].map(({ day, rate }) => [day, { day, rate }]),
  )
  clearing.interestRates = [...byDay.values()]
    .sort((one, other) => one.day - other.day)
    .slice(-RATES_KEPT)
  return { recorded: rows.length }
}

/** Each night's debt bears the latest €STR given for that day or before, plus three points. */
export function lateInterest(state: Readonly<MarketState>, arrears: Arrears): Cents {
  if (arrears.interest !== undefined) return arrears.interest
  let accrued = new Decimal(0)
  let debt = 0
  for (let day = Math.min(...arrears.outstanding.keys()); day < state.day; day++) {
    debt = arrears.outstanding.get(day) ?? debt
    const rate = state.clearing.interestRates.findLast((each) => each.day <= day)?.rate ?? 0
    accrued = accrued.plus(new Decimal(debt).times(rate + MARGIN))
  }
  return Math.max(LEAST_INTEREST, toCents(toMoney(accrued.div(100 * WHOLE * DAYS_A_YEAR))))
}
