// Putting right an invoice or a note (Spot §6.2.8 and §6.3.3).
import type { Agent } from '../members/agent.js'
import { Denial, deny } from '../operations/operation.js'
import { findAgent } from '../members/lookup.js'
import { type Cents, formatEuros } from '../risk/valuation.js'
import type { MarketState } from '../state.js'
import { awaitNote, type Bill, noteLine, recount } from './books.js'
import { nextPaymentDay } from './calendar.js'
import { issueInvoice } from './invoices.js'
import { post } from './ledger.js'
import { fromCents, type Money, toCents } from './money.js'
import { reissue } from './note-versions.js'
import { MAX_BALANCE } from './payments.js'

export const CORRECTION_ACCOUNTS = ['bank', 'fees', 'penalties', 'interest'] as const
const MAX_VERSIONS = 50
const MAX_AWAITING_NOTE = 10_000

interface Difference {
  readonly agent: string
  readonly amount: Cents
  readonly reason: string
}

function checkAmount({ account }: Agent, amount: Cents): Denial | undefined {
  if (Math.abs(account.balance) + Math.abs(amount) <= MAX_BALANCE) return undefined
  const message = `An agent's balance is at most ${formatEuros(MAX_BALANCE)}.`
  return deny('bad_request', message, { field: 'amount' })
}

/** `amount`, before tax, and `energy` are the differences. It takes the original's tax rate. */
export function rectifyInvoice(
  state: MarketState,
  input: Difference & { readonly invoice: string; readonly energy: number },
): { invoice: string; total: Money } | Denial {
  const { amount, energy, reason } = input
  const agent = findAgent(state, input.agent)
  if (agent instanceof Denial) return agent
  const original = state.clearing.books.get(agent.name)?.invoices.get(input.invoice)
  if (original === undefined) {
    return deny('not_found', `${agent.name} has no invoice ${input.invoice}.`, { field: 'invoice' })
  }
  if (!original.isNoted) {
    return deny(
      'conflict',
      'That invoice is paid apart from the notes. Rectify it with the fees.',
      { field: 'invoice' },
    )
  }
  const { kind, series, number, issued, period, taxRate } = original
  if (energy !== 0 && kind !== 'purchase' && kind !== 'sale') {
    return deny('bad_request', 'That invoice is not for gas.', { field: 'energy' })
  }
  if (amount === 0 && energy === 0) {
    return deny('bad_request', 'Give a difference in amount or in energy.', { field: 'amount' })
  }
  if (state.clearing.awaitingNote.length >= MAX_AWAITING_NOTE) {
    return deny('throttled', `${MAX_AWAITING_NOTE} invoices already await the next notes.`)
  }
  const denial = checkAmount(agent, amount)
  if (denial !== undefined) return denial
  const measure =
    energy === 0
      ? { quantity: 1, unit: 'item' as const }
      : { quantity: energy, unit: 'MWh' as const }
  const { id, total } = issueInvoice(state, agent, {
    kind,
    due: nextPaymentDay(state.day, state.calendars),
    period,
    lines: [
      { description: `Difference from ${input.invoice}`, ...measure, amount: fromCents(amount) },
    ],
    taxRate,
    rectifies: { series, number, issued, reason },
  })
  return { invoice: id, total }
}

interface Correction extends Difference {
  /** The venue's account that takes the other side. */
  readonly account: (typeof CORRECTION_ACCOUNTS)[number]
  /** An open note to issue again. Otherwise the correction waits for the next. */
  readonly note?: string | undefined
}

/** Charges the agent, or credits it with a negative amount, outside any invoice. */
export function correctAccount(state: MarketState, input: Correction): { balance: Cents } | Denial {
  const { amount, reason, account, note } = input
  const agent = findAgent(state, input.agent)
  if (agent instanceof Denial) return agent
  if (amount === 0) return deny('bad_request', 'The amount cannot be zero.', { field: 'amount' })
  const bill = checkAmount(agent, amount) ?? (note === undefined ? note : amendable(state, input))
  if (bill instanceof Denial) return bill
  post(state, note ?? 'correction', reason, [
    { account: 'current', agent: agent.name, amount: fromCents(amount) },
    { account, amount: fromCents(-amount) },
  ])
  const line = noteLine('correction', note ?? '', reason, amount)
  if (bill === undefined) awaitNote(state, agent, line)
  else reissue(state, agent, bill, [line])
  recount(state, agent)
  return { balance: agent.account.balance }
}

function amendable({ clearing }: MarketState, { agent, note, amount }: Correction): Bill | Denial {
  const bill = clearing.books.get(agent)?.bills.find((each) => each.note.id === note)
  if (bill === undefined)
    return deny('not_found', `${agent} has no such open note.`, { field: 'note' })
  const sign = bill.note.kind === 'debit' ? 1 : -1
  const isOpen = bill.stage === 'issued' && bill.deadline === undefined
  const left = Math.min(sign * bill.outstanding, sign * toCents(bill.note.total)) + sign * amount
  if (isOpen && left >= 0 && bill.note.version < MAX_VERSIONS) return bill
  const message =
    'That note is due already, or has too little left. Leave it out to correct the next.'
  return deny('conflict', message, { field: 'note' })
}
