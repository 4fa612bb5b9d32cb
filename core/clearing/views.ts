// What agents and the operator may read of settlement.
import type { Agent } from '../members/agent.js'
import type { Cents } from '../risk/valuation.js'
import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import { type Bill, emptyBook, openBills, type TaxTotal, total } from './books.js'
import { lateInterest } from './interest.js'
import { owedFor } from './invoices.js'
import { type Money, sum, toMoney } from './money.js'
import type { Note, NoteLine } from './note.js'

export const NOTE_STATUSES = ['open', 'paid', 'late', 'in_default', 'cut'] as const

export interface OpenNote extends Note {
  readonly outstanding: Cents
  readonly status: (typeof NOTE_STATUSES)[number]
}

function statusOf({ arrears, outstanding, cut, deadline }: Bill): OpenNote['status'] {
  if (arrears !== undefined) return 'in_default'
  if (cut > 0) return 'cut'
  if (outstanding === 0) return 'paid'
  return deadline === undefined ? 'open' : 'late'
}

export function viewNote(bill: Bill): OpenNote {
  return { ...bill.note, outstanding: bill.outstanding, status: statusOf(bill) }
}

export interface AccountView extends Pick<Agent['account'], 'balance' | 'withheld' | 'retentions'> {
  readonly agent: string
  readonly notes: OpenNote[]
  readonly awaitingNote: NoteLine[]
  readonly cureBy: Day | undefined
}

export function viewAccount(
  { clearing }: Readonly<MarketState>,
  holder: Readonly<Agent>,
): AccountView {
  const { balance, withheld, retentions } = holder.account
  const { bills, pending } = clearing.books.get(holder.name) ?? emptyBook()
  const invoices = clearing.awaitingNote
    .filter(({ agent }) => agent === holder.name)
    .map((invoice): NoteLine => ({
      kind: 'invoice',
      reference: invoice.id,
      description: invoice.kind,
      amount: owedFor(invoice),
    }))
  return {
    agent: holder.name,
    balance,
    withheld,
    retentions,
    notes: bills.map(viewNote),
    awaitingNote: [...invoices, ...pending.map(({ line }) => line)],
    cureBy: clearing.shortfalls.get(holder.name)?.cureBy,
  }
}

export interface DefaultView {
  readonly agent: string
  readonly note: string
  readonly since: Day
  readonly interest: Cents
  readonly toSettle: Cents
  readonly cut: Cents
}

export function viewDefaults(state: Readonly<MarketState>): DefaultView[] {
  return openBills(state).flatMap(({ bill: { note, week, outstanding, arrears } }) => {
    if (arrears === undefined) return []
    const interest = lateInterest(state, arrears)
    const toSettle = outstanding + (arrears.interest === undefined ? interest : 0)
    const cut = total(arrears.cuts.map(({ amount }) => amount))
    return { agent: note.agent, note: note.id, since: week.paymentDay, interest, toSettle, cut }
  })
}

export interface TrialBalance {
  readonly entries: number
  readonly accounts: { account: string; agent: string | undefined; balance: Money }[]
  readonly debits: Money
  readonly credits: Money
}

export function trialBalance({ clearing: { ledger } }: Readonly<MarketState>): TrialBalance {
  const accounts = [...ledger.balances].map(([key, balance]) => {
    const [account, ...agent] = key.split('/')
    return { account, agent: agent.length > 0 ? agent.join('/') : undefined, balance }
  })
  const balances = [...ledger.balances.values()]
  const debits = toMoney(sum(balances.filter((balance) => !balance.startsWith('-'))))
  const credits = toMoney(sum(balances.filter((balance) => balance.startsWith('-'))).neg())
  return { entries: ledger.lastEntry, accounts, debits, credits }
}

export interface YearlyTotal extends Omit<TaxTotal, 'year' | 'quarter'> {
  readonly agent: string
  readonly taxId: string
  readonly total: Money
  /** With tax, as the yearly return of dealings with third parties asks. */
  readonly quarters: Money[]
}

/** By the invoices' dates, with rectifications netted (Spot §6.2.9). */
export function yearlyTotals(
  state: Readonly<MarketState>,
  agent: Agent,
  year: number,
): YearlyTotal[] {
  const all =
    state.clearing.books.get(agent.name)?.taxTotals.filter((each) => each.year === year) ?? []
  const withTax = (parts: TaxTotal[]): Money =>
    toMoney(sum(parts.flatMap(({ base, tax }) => [base, tax])))
  return [...new Set(all.map(({ kind }) => kind))].map((kind) => {
    const parts = all.filter((each) => each.kind === kind)
    return {
      agent: agent.name,
      taxId: agent.particulars.taxId,
      kind,
      invoices: total(parts.map(({ invoices }) => invoices)),
      base: toMoney(sum(parts.map(({ base }) => base))),
      tax: toMoney(sum(parts.map(({ tax }) => tax))),
      total: withTax(parts),
      quarters: [1, 2, 3, 4].map((quarter) =>
        withTax(parts.filter((each) => each.quarter === quarter)),
      ),
    }
  })
}
