import type { Agent } from '../members/agent.js'
import type { Particulars } from '../members/particulars.js'
import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import { registerInvoice } from './invoice-register.js'
import { post } from './ledger.js'
import { Decimal, type Money, negated, sum, toMoney } from './money.js'

/** The agent's purchases or sales, or what the venue charges it. */
export type InvoiceKind = 'purchase' | 'sale' | 'fees' | 'penalty'

export interface InvoiceLine {
  readonly description: string
  /** MWh of gas, or 1 of anything else. Negative in a rectification that reduces it. */
  readonly quantity: number
  readonly unit: 'MWh' | 'item'
  /** Before tax, and exact: it may have three decimals. */
  readonly amount: string
}

export interface InvoiceReference {
  readonly series: string
  readonly number: number
  readonly issued: Day
}

export interface InvoiceDraft {
  readonly kind: InvoiceKind
  readonly due: Day
  /** Both days included. */
  readonly period: { readonly from: Day; readonly to: Day }
  readonly lines: readonly InvoiceLine[]
  /** In hundredths of a per cent. */
  readonly taxRate: number
  /** The lines of a rectifying invoice are the differences from this one (Spot §6.2.8). */
  readonly rectifies?: (InvoiceReference & { readonly reason: string }) | undefined
}

/** All that its documents say. It never changes once issued. */
export interface Invoice extends InvoiceDraft, InvoiceReference {
  /** `series-number`: unique in the market, and safe as a file's name. */
  readonly id: string
  readonly agent: string
  /** On a sale the agent is the seller, and the venue issues the invoice on its behalf. */
  readonly seller: Particulars
  readonly buyer: Particulars
  readonly base: Money
  readonly tax: Money
  readonly total: Money
}

export interface InvoicedEvent {
  readonly type: 'invoiced'
  readonly invoice: Invoice
}

const SERIES_LETTERS = { purchase: 'C', sale: 'V', fees: 'T', penalty: 'P' } as const
const INCOME_ACCOUNTS = {
  purchase: 'gas',
  sale: 'gas',
  fees: 'fees',
  penalty: 'penalties',
} as const

/** Each agent has a series of each kind, and another for its rectifications (Spot §6.2.5). */
export function nextInSeries(
  { clearing }: MarketState,
  agent: string,
  letters: string,
): { series: string; number: number } {
  const serial = clearing.agentSerials.get(agent) ?? clearing.agentSerials.size + 1
  clearing.agentSerials.set(agent, serial)
  const series = `${letters}${String(serial).padStart(4, '0')}`
  const number = (clearing.lastInSeries.get(series) ?? 0) + 1
  clearing.lastInSeries.set(series, number)
  return { series, number }
}

/** What an invoice adds to its agent's debt: a sale takes from it. */
export function owedFor({ kind, total }: Pick<Invoice, 'kind' | 'total'>): Money {
  return kind === 'sale' ? negated(total) : total
}

/** Numbers an invoice and enters it in the ledger. It then waits for the agent's next note. */
export function issueInvoice(state: MarketState, agent: Agent, draft: InvoiceDraft): Invoice {
  const invoice = enterInvoice(state, agent, draft, 'current')
  state.clearing.awaitingNote.push(invoice)
  return invoice
}

/** An invoice for fees, or for a penalty on them, is paid by itself and enters no note. */
export function issueInvoiceApart(state: MarketState, agent: Agent, draft: InvoiceDraft): Invoice {
  return enterInvoice(state, agent, draft, 'feesDue')
}

function enterInvoice(
  state: MarketState,
  agent: Agent,
  draft: InvoiceDraft,
  account: 'current' | 'feesDue',
): Invoice {
  const { kind, lines, taxRate } = draft
  const letters = `${draft.rectifies ? 'R' : ''}${SERIES_LETTERS[kind]}`
  const { series, number } = nextInSeries(state, agent.name, letters)
  const base = toMoney(sum(lines.map(({ amount }) => amount)))
  const tax = toMoney(new Decimal(base).times(taxRate).div(10_000))
  const venue = state.settings.invoicing
  const invoice: Invoice = {
    ...draft,
    id: `${series}-${number}`,
    series,
    number,
    issued: state.day,
    agent: agent.name,
    seller: kind === 'sale' ? agent.particulars : venue,
    buyer: kind === 'sale' ? venue : agent.particulars,
    base,
    tax,
    total: toMoney(sum([base, tax])),
  }
  state.report.publish({ type: 'invoiced', invoice })
  post(state, invoice.id, `Invoice for ${kind}`, [
    { account, agent: agent.name, amount: owedFor(invoice) },
    { account: INCOME_ACCOUNTS[kind], amount: negated(owedFor({ kind, total: base })) },
    { account: 'tax', amount: negated(owedFor({ kind, total: tax })) },
  ])
  registerInvoice(state, invoice, account === 'current')
  return invoice
}
