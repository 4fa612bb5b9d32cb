// What settlement remembers of each agent. The ledger has the balances; this says what they are for.
import type { Agent } from '../members/agent.js'
import type { Cents } from '../risk/valuation.js'
import type { MarketState } from '../state.js'
import type { Day, Instant } from '../units.js'
import type { BillingWeek } from './calendar.js'
import type { Invoice } from './invoices.js'
import { fromCents, type Money } from './money.js'
import type { Note, NoteLine } from './note.js'

/** Beyond this, movements reach the next note as one line. */
const MAX_PENDING = 200

/** A note that is not settled yet. */
export interface Bill {
  /** Its latest version. */
  note: Note
  readonly week: BillingWeek
  /** What the agent has still to pay, or if negative to collect. */
  outstanding: Cents
  /** A debit is `closed` at 11:00 on day P, and a credit when it is first paid out. */
  stage: 'issued' | 'closed'
  /** 10:00 on day P, once that has passed. */
  deadline: Instant | undefined
  paidLate: Cents
  /** Becomes a cash guarantee when the week's creditors collect (Spot §6.3.6). */
  toGuarantee: Cents
  /** The rights of earlier weeks that it pays out. */
  readonly releases: readonly { readonly gasDay: Day; readonly amount: Cents }[]
  /** What has been cut from it, and is not repaid yet. */
  cut: Cents
  arrears: Arrears | undefined
}

/** A debt that the agent's guarantees did not cover (Spot §6.3.7). */
export interface Arrears {
  /** What was unpaid from each day on. */
  readonly outstanding: Map<Day, Cents>
  /** Fixed when the debt itself is paid. */
  interest: Cents | undefined
  readonly cuts: { readonly agent: string; readonly note: string; readonly amount: Cents }[]
}

/** A movement that is in the ledger, and waits for the next note. */
export interface Pending {
  readonly line: NoteLine
  /** For a released right. */
  readonly gasDay?: Day | undefined
}

export type InvoiceSummary = Pick<
  Invoice,
  'kind' | 'series' | 'number' | 'issued' | 'period' | 'taxRate'
> & {
  /** Whether it is paid through a note, as fees are not. */
  readonly isNoted: boolean
}

export interface TaxTotal {
  readonly year: number
  readonly quarter: number
  readonly kind: Invoice['kind']
  invoices: number
  base: Money
  tax: Money
}

export interface Book {
  /** Oldest first. */
  bills: Bill[]
  pending: Pending[]
  /** The latest, by id: those that can still be rectified. */
  readonly invoices: Map<string, InvoiceSummary>
  /** When each of the latest notes was last issued, for claims. */
  readonly notes: Map<string, Day>
  taxTotals: TaxTotal[]
}

export function emptyBook(): Book {
  return { bills: [], pending: [], invoices: new Map(), notes: new Map(), taxTotals: [] }
}

export function bookOf({ clearing }: MarketState, agent: string): Book {
  const book = clearing.books.get(agent) ?? emptyBook()
  clearing.books.set(agent, book)
  return book
}

export function openBills(state: Readonly<MarketState>): { agent: Agent; bill: Bill }[] {
  return [...state.agents.values()].flatMap((agent) =>
    (state.clearing.books.get(agent.name)?.bills ?? []).map((bill) => ({ agent, bill })),
  )
}

export function noteLine(
  kind: NoteLine['kind'],
  reference: string,
  description: string,
  amount: Cents,
): NoteLine {
  return { kind, reference, description, amount: fromCents(amount) }
}

export function setOffLine(debt: Bill, amount: Cents): NoteLine {
  return noteLine('set_off', debt.note.id, 'Set against an unpaid note', amount)
}

export function awaitNote(state: MarketState, agent: Agent, line: NoteLine, gasDay?: Day): void {
  const { pending } = bookOf(state, agent.name)
  if (pending.length < MAX_PENDING) pending.push({ line, gasDay })
}

/** After any change to the agent's bills: drops those that are settled, and updates its limit. */
export function recount(state: MarketState, agent: Agent): void {
  const book = bookOf(state, agent.name)
  book.bills = book.bills.filter(
    ({ stage, outstanding, cut }) => stage === 'issued' || outstanding !== 0 || cut !== 0,
  )
  agent.account.notedCredits = total(book.bills.map(({ outstanding }) => Math.max(0, -outstanding)))
}

export function total(amounts: readonly Cents[]): Cents {
  return amounts.reduce((sum, amount) => sum + amount, 0)
}

/** Puts the entry last, and forgets the oldest beyond `most`. */
export function remember<Key, Value>(
  map: Map<Key, Value>,
  key: Key,
  value: Value,
  most: number,
): void {
  map.delete(key)
  map.set(key, value)
  for (const oldest of map.keys()) {
    if (map.size <= most) return
    map.delete(oldest)
  }
}
