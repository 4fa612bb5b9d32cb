import { formatDay } from '../../core/calendar/days.js'
import { trialBalance } from '../../core/clearing/views.js'
import { listedProducts } from '../../core/products/listing.js'
import { STANDARD_FAMILIES } from '../../core/products/families.js'
import { cents, day } from './risk.js'
import { Story } from './story.js'

export const DAY_AHEAD = STANDARD_FAMILIES.filter(({ name }) => name === 'DA_TVB')

/** A real market from Monday 1 March 2027, which keeps every event. `guarantees` are in euros. */
export class SettlementStory extends Story {
  constructor(guarantees, settings = {}) {
    const agents = Object.fromEntries(
      Object.entries(guarantees).map(([name, euros]) => [name, { guarantees: cents(euros) }]),
    )
    const real = { sandbox: false, families: DAY_AHEAD, ...settings }
    super('', { at: '2027-03-01 10:00', agents, settings: real })
  }

  apply(command, time) {
    const lines = super.apply(command, time)
    this.history = [...(this.history ?? []), ...this.events]
    return lines
  }

  /** Trades tomorrow's gas: `terms` is like `100 @ 30`. */
  trade(buyer, seller, terms) {
    const { day: today, calendars } = this.market.view
    const products = listedProducts(today, DAY_AHEAD, calendars)
    this.product = products.find(({ firstDelivery }) => firstDelivery === today + 1).code
    const id = this.history.length
    this.given([`${seller}${id} sell ${terms}`, `${buyer}${id} buy ${terms}`])
  }

  /** An operation that must not be denied. */
  must(name, input, by) {
    this.operate(name, input, by)
    if (this.outcome.denial) throw new Error(this.outcome.denial.message)
    return this.outcome.output
  }

  pay(agent, euros, reference, receivedAt) {
    const row = {
      agent,
      amount: cents(euros),
      reference,
      receivedAt: receivedAt && this.instant(receivedAt),
    }
    return this.must('recordPayments', { rows: [row] })
  }

  release(agent, through) {
    this.must('releaseCollectionRights', { rows: [{ agent, through: day(through) }] })
  }

  all(type) {
    return this.history.filter((event) => event.type === type)
  }

  invoices() {
    return this.all('invoiced').map(
      ({ invoice: { id, agent, base, tax, total } }) =>
        `${id} ${agent} ${base} + ${tax} = ${total}`,
    )
  }

  notes(agent) {
    return this.all('noted')
      .filter(({ note }) => note.agent === agent)
      .map(({ note: { version, due, lines, total } }) => {
        const parts = lines.map(({ kind, amount }) => `${kind} ${amount}`).join(', ')
        return `v${version} ${formatDay(due)}: ${parts} = ${total}`
      })
  }

  orders() {
    return this.all('paymentOrdered').map(
      ({ payment: { valueDate, payee, amount } }) => `${formatDay(valueDate)} ${payee} ${amount}`,
    )
  }

  /** The ledger's accounts that are not at zero. */
  ledger() {
    const open = trialBalance(this.market.view).accounts.filter(({ balance }) => balance !== '0.00')
    return Object.fromEntries(
      open.map(({ account, agent, balance }) => [agent ? `${account} ${agent}` : account, balance]),
    )
  }
}
