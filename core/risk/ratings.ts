// What a guarantor's rating asks of the agent (Rules §6.2.2).
import type { Guarantee, Rating } from './account.js'
import type { Cents } from './valuation.js'

const THOUSAND_EUROS: Cents = 1000_00
const TOP_UP_PERCENT: Record<Rating, number> = {
  investment_grade: 0,
  one_below: 33,
  two_below: 66,
  unacceptable: 0,
}

export function topUpPercent({ rating = 'investment_grade' }: Guarantee): number {
  return TOP_UP_PERCENT[rating]
}

export function cashIn(guarantees: readonly Guarantee[]): Cents {
  return guarantees.reduce((sum, { kind, amount }) => (kind === 'cash' ? sum + amount : sum), 0)
}

/** The cash that must stand beside these guarantees, rounded up to a thousand euros. */
export function topUpFor(guarantees: readonly Guarantee[]): Cents {
  const scaled = guarantees.reduce((sum, each) => sum + each.amount * topUpPercent(each), 0)
  return Math.ceil(scaled / (100 * THOUSAND_EUROS)) * THOUSAND_EUROS
}

export function missingTopUp(guarantees: readonly Guarantee[]): Cents {
  return Math.max(0, topUpFor(guarantees) - cashIn(guarantees))
}
