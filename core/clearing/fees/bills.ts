// Fees have their own due date and bank account, so they stay out of the weekly notes (Rules §6.3.4).
import { formatDay } from '../../calendar/days.js'
import { workingDaysAfter } from '../../calendar/working-days.js'
import type { Agent } from '../../members/agent.js'
import { disqualify, liftDisqualification } from '../../members/disqualification.js'
import { notify } from '../../operations/messages.js'
import { Denial, THE_VENUE } from '../../operations/operation.js'
import type { MarketState } from '../../state.js'
import { issueInvoiceApart, type InvoiceDraft } from '../invoices.js'
import { Decimal, type Money, NO_MONEY } from '../money.js'
import { penaltyDraft, penaltyOn } from '../penalties.js'
import type { FeeBill } from './state.js'
import { tariffOn } from './tariff.js'

const SETTLED_BILLS_KEPT = 120
const LEAST_PENALTY: Money = '200.00'
const UNPAID_TO_DISQUALIFY = 2

type BillDraft = Omit<InvoiceDraft, 'due' | 'kind'> & Pick<FeeBill, 'kind'>

export function issueBill(state: MarketState, agent: Agent, draft: BillDraft): FeeBill {
  const due = workingDaysAfter(state.day, tariffOn(state, state.day).paymentDays, state.calendars)
  const { id, series, number, issued, base, total } = issueInvoiceApart(state, agent, {
    ...draft,
    due,
  })
  const { kind, period, taxRate, rectifies } = draft
  const bill: FeeBill = {
    ...{ id, series, number, issued, kind, period, taxRate, due, total },
    ...{ charged: base, outstanding: total, late: false },
    rectifies: rectifies && `${rectifies.series}-${rectifies.number}`,
  }
  const { bills } = agent.fees
  const isKept = ({ outstanding }: FeeBill, index: number): boolean =>
    outstanding !== NO_MONEY || index > bills.length - SETTLED_BILLS_KEPT
  agent.fees.bills = [...bills.filter(isKept), bill]
  notify(state, agent, `Invoice ${id} comes to ${total} EUR, due on ${formatDay(due)}.`)
  return bill
}

export function isOwed({ outstanding }: FeeBill): boolean {
  return new Decimal(outstanding).gt(0)
}

/** At midnight. An invoice bears one penalty, and a penalty bears none (Rules §6.3.7). */
export function chaseBills(state: MarketState, agent: Agent): void {
  const { day } = state
  const overdue = agent.fees.bills.filter((bill) => !bill.late && bill.due < day && isOwed(bill))
  for (const bill of overdue) {
    bill.late = true
    if (bill.kind === 'penalty') continue
    const description = `Penalty for late payment of invoice ${bill.id}`
    issueBill(
      state,
      agent,
      penaltyDraft(day, description, penaltyOn(bill.outstanding, LEAST_PENALTY)),
    )
  }
  if (overdue.some(({ kind }) => kind === 'fees')) barIfInDefault(state, agent)
}

function isInDefault({ fees }: Agent): boolean {
  const unpaid = fees.bills.filter((bill) => bill.kind === 'fees' && bill.late && isOwed(bill))
  return new Set(unpaid.map(({ id, rectifies }) => rectifies ?? id)).size >= UNPAID_TO_DISQUALIFY
}

function barIfInDefault(state: MarketState, agent: Agent): void {
  const { fees, disqualifications, name } = agent
  if (!isInDefault(agent) || disqualifications.some(({ id }) => id === fees.disqualification))
    return
  const reason = 'Two invoices for fees are unpaid (Rules §6.3.7).'
  const bar = disqualify(state, { agent: name, reason, announce: false }, THE_VENUE)
  if (!(bar instanceof Denial)) fees.disqualification = bar.id
}

export function readmitIfPaid(state: MarketState, agent: Agent): void {
  const id = agent.fees.disqualification
  if (id === undefined || isInDefault(agent)) return
  liftDisqualification(state, { agent: agent.name, id }, THE_VENUE)
  agent.fees.disqualification = undefined
}
