import type { MarketState } from '../state.js'
import { Decimal, type Money, NO_MONEY, sum, toCents, toMoney } from './money.js'

/** The venue's own accounts. */
export type VenueAccount = 'bank' | 'gas' | 'tax' | 'fees' | 'penalties' | 'interest'

/** Kept for each agent: what it owes or is owed, its retained rights, cash guarantees and unpaid fees. */
export type AgentAccount = 'current' | 'retained' | 'deposit' | 'feesDue'

/** In the venue's books a debit is positive, so an agent that owes has a positive balance. */
export type Posting = { readonly amount: Money } & (
  | { readonly account: VenueAccount; readonly agent?: undefined }
  | { readonly account: AgentAccount; readonly agent: string }
)

export interface PostedEvent {
  readonly type: 'posted'
  /** Counts the ledger's entries from 1. */
  readonly entry: number
  /** The invoice, note or payment behind it. */
  readonly reference: string
  readonly text: string
  readonly postings: readonly Posting[]
}

export interface Ledger {
  lastEntry: number
  readonly balances: Map<string, Money>
}

function keyOf(account: string, agent: string | undefined): string {
  return agent === undefined ? account : `${account}/${agent}`
}

export function balanceOf(
  { balances }: Readonly<Ledger>,
  account: VenueAccount | AgentAccount,
  agent?: string,
): Money {
  return balances.get(keyOf(account, agent)) ?? NO_MONEY
}

/** The only way in which money moves. An entry that does not balance is a bug, and stops the venue. */
export function post(
  state: MarketState,
  reference: string,
  text: string,
  all: readonly Posting[],
): void {
  const postings = all.filter(({ amount }) => !new Decimal(amount).isZero())
  const isInCents = postings.every(({ amount }) => amount === toMoney(amount))
  if (!isInCents || !sum(postings.map(({ amount }) => amount)).isZero()) {
    throw new Error(`The ledger's entry for ${reference} does not balance to the cent.`)
  }
  if (postings.length === 0) return
  const { ledger } = state.clearing
  for (const { account, agent, amount } of postings) {
    const balance = sum([balanceOf(ledger, account, agent), amount])
    ledger.balances.set(keyOf(account, agent), toMoney(balance))
    const holder = agent === undefined ? undefined : state.agents.get(agent)?.account
    if (holder && account === 'current') holder.balance = toCents(toMoney(balance))
    if (holder && account === 'retained') holder.withheld = toCents(toMoney(balance.neg()))
  }
  state.report.publish({ type: 'posted', entry: ++ledger.lastEntry, reference, text, postings })
}
