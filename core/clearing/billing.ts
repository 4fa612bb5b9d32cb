// Day N: each agent's invoices, and the note that nets them (Spot §6.2.4 and §6.3.3).
import type { Agent } from '../members/agent.js'
import { freeLimit } from '../risk/account.js'
import { releaseThrough, takeDeliveries } from '../risk/deliveries.js'
import type { Cents } from '../risk/valuation.js'
import type { MarketState } from '../state.js'
import { type Bill, bookOf, noteLine, recount, setOffLine, total } from './books.js'
import type { BillingWeek } from './calendar.js'
import { payDebt } from './debts.js'
import { invoiceGas } from './gas-invoices.js'
import { type Invoice, nextInSeries, owedFor } from './invoices.js'
import { post } from './ledger.js'
import { fromCents, toCents } from './money.js'
import { publishNote } from './note-versions.js'
import type { Note, NoteLine } from './note.js'
import { retainRights } from './retentions.js'

const INVOICE_NAMES = {
  purchase: 'Purchases',
  sale: 'Sales',
  fees: 'Fees',
  penalty: 'Penalty',
} as const

export function billWeek(state: MarketState, week: BillingWeek): void {
  for (const agent of state.agents.values()) {
    // A sandbox's stand-ins are always up to date with the Technical Manager.
    if (state.settings.sandbox) releaseThrough(agent, week.period.to)
    const deliveries = takeDeliveries(agent, week.period.to)
    invoiceGas(state, agent, 'purchase', deliveries, week)
    const sale = invoiceGas(state, agent, 'sale', deliveries, week)
    const retentions = sale ? retainRights(state, agent, sale, deliveries) : []
    issueNote(state, agent, week, retentions)
  }
}

function net(lines: readonly NoteLine[]): Cents {
  return total(lines.map(({ amount }) => toCents(amount)))
}

function invoiceLine(invoice: Invoice): NoteLine {
  const { id, kind, rectifies } = invoice
  const description = `${INVOICE_NAMES[kind]}${rectifies ? ', rectified' : ''}`
  return { kind: 'invoice', reference: id, description, amount: owedFor(invoice) }
}

/** All that is on the agent's account and in none of its open notes. */
function takeLines(state: MarketState, agent: Agent, retentions: readonly NoteLine[]): NoteLine[] {
  const { clearing } = state
  const book = bookOf(state, agent.name)
  const invoices = clearing.awaitingNote.filter((invoice) => invoice.agent === agent.name)
  clearing.awaitingNote = clearing.awaitingNote.filter((invoice) => invoice.agent !== agent.name)
  const pending = book.pending.splice(0).map(({ line }) => line)
  const lines = [...invoices.map(invoiceLine), ...retentions, ...pending]
  const noted = total(book.bills.map(({ outstanding }) => outstanding))
  const rest = agent.account.balance - noted - net(lines)
  if (rest !== 0) lines.push(noteLine('correction', '', 'Other movements of cash', rest))
  return lines
}

function issueNote(
  state: MarketState,
  agent: Agent,
  week: BillingWeek,
  retentions: readonly NoteLine[],
): void {
  const book = bookOf(state, agent.name)
  const releases = book.pending.flatMap(({ line, gasDay }) =>
    gasDay === undefined ? [] : [{ gasDay, amount: -toCents(line.amount) }],
  )
  const lines = takeLines(state, agent, retentions)
  if (lines.length === 0) return
  const { series, number } = nextInSeries(state, agent.name, 'N')
  const id = `${series}-${number}`
  for (const debt of book.bills.filter(({ arrears }) => arrears !== undefined)) {
    const used = payDebt(state, agent, debt, -net(lines), week.collectionDay)
    if (used > 0) lines.push(setOffLine(debt, used))
  }
  const toGuarantee = holdForGuarantee(state, agent, id, -net(lines))
  if (toGuarantee > 0) lines.push(noteLine('guarantee', id, 'Held as a guarantee', toGuarantee))
  const bill: Bill = {
    note: firstVersion(state, agent, id, week, lines),
    week,
    outstanding: net(lines),
    stage: 'issued',
    deadline: undefined,
    paidLate: 0,
    toGuarantee,
    releases,
    cut: 0,
    arrears: undefined,
  }
  book.bills.push(bill)
  recount(state, agent)
  publishNote(state, agent, bill.note)
}

/** Keeps as much of a credit as the agent's requirements need once it stops counting (Spot §6.3.6). */
function holdForGuarantee(state: MarketState, agent: Agent, note: string, credit: Cents): Cents {
  if (!agent.segments.includes('spot')) return 0
  const held = Math.min(credit, credit - freeLimit(agent.account))
  if (held <= 0) return 0
  post(state, note, 'Retained for the guarantee requirement', [
    { account: 'current', agent: agent.name, amount: fromCents(held) },
    { account: 'retained', agent: agent.name, amount: fromCents(-held) },
  ])
  return held
}

function firstVersion(
  state: MarketState,
  agent: Agent,
  id: string,
  week: BillingWeek,
  lines: readonly NoteLine[],
): Note {
  const isDebit = net(lines) > 0
  return {
    id,
    version: 1,
    kind: isDebit ? 'debit' : 'credit',
    agent: agent.name,
    issued: state.day,
    period: week.period,
    due: isDebit ? week.paymentDay : week.collectionDay,
    venue: state.settings.invoicing,
    holder: agent.particulars,
    lines,
    total: fromCents(net(lines)),
  }
}
