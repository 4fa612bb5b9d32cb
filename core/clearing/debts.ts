// Paying off a debit note, and repaying the creditors that its default cut (Spot §6.3.7).
import type { Agent } from '../members/agent.js'
import { notify } from '../operations/messages.js'
import type { Cents } from '../risk/valuation.js'
import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import { type Arrears, type Bill, noteLine, openBills, recount } from './books.js'
import { lateInterest } from './interest.js'
import { post } from './ledger.js'
import { fromCents, shareOut, toCents } from './money.js'
import { reissue } from './note-versions.js'

/**
 * Sets money that is already on the agent's account against a note, and gives how much it took.
 * If that ends a default, the creditors are repaid on `repayOn`.
 */
export function payDebt(
  state: MarketState,
  agent: Agent,
  bill: Bill,
  available: Cents,
  repayOn: Day,
): Cents {
  const paid = Math.min(available, bill.outstanding)
  if (paid <= 0) return 0
  bill.outstanding -= paid
  const { arrears } = bill
  if (arrears !== undefined && arrears.interest === undefined) {
    arrears.outstanding.set(state.day, bill.outstanding)
    if (bill.outstanding > 0) return paid
    chargeInterest(state, agent, bill, arrears)
    return paid + payDebt(state, agent, bill, available - paid, repayOn)
  }
  if (arrears !== undefined && bill.outstanding === 0) {
    notify(state, agent, `Note ${bill.note.id} is now paid, with its interest.`)
    repayCreditors(state, bill.note.id, arrears, repayOn)
  }
  recount(state, agent)
  return paid
}

function chargeInterest(state: MarketState, agent: Agent, bill: Bill, arrears: Arrears): void {
  const { id } = bill.note
  const interest = lateInterest(state, arrears)
  arrears.interest = interest
  post(state, id, 'Late interest', [
    { account: 'current', agent: agent.name, amount: fromCents(interest) },
    { account: 'interest', amount: fromCents(-interest) },
  ])
  reissue(state, agent, bill, [noteLine('interest', id, 'Late interest', interest)], state.day)
}

/** If nobody was cut, the interest stays with the venue. */
function repayCreditors(state: MarketState, debt: string, arrears: Arrears, due: Day): void {
  const { cuts, interest = 0 } = arrears
  if (cuts.length === 0) return
  const weights = cuts.map(({ amount }) => amount)
  const shares = shareOut(fromCents(interest), weights).map(toCents)
  for (const { agent, bill } of openBills(state)) {
    const index = cuts.findIndex(({ note }) => note === bill.note.id)
    if (index < 0) continue
    const [cut, share, { id }] = [weights[index], shares[index], bill.note]
    post(state, debt, `Cut repaid on ${id}`, [
      { account: 'retained', agent: agent.name, amount: fromCents(cut) },
      { account: 'interest', amount: fromCents(share) },
      { account: 'current', agent: agent.name, amount: fromCents(-cut - share) },
    ])
    bill.cut -= cut
    const lines = [
      noteLine('repayment', id, 'Repayment of the cut', -cut),
      noteLine('interest', id, 'Share of the late interest', -share),
    ]
    reissue(state, agent, bill, lines, due)
    recount(state, agent)
  }
}
