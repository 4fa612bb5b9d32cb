import { gasDayOf } from './market.js'
import { Violation } from './world.js'

const INITIAL_REQUIREMENT = 2_000_00
const TAX_PERCENT = 21
const COVERED_PHASES = ['AUC', 'MAT', 'CON']

/** Works out each Operating Limit from the journal alone, and checks it after every command. */
class Accounts {
  guarantees = new Map()
  phases = new Map()
  openBuys = new Map()
  unpaid = []
  /** Invoices and payments, in cents that the agent owes. */
  balances = []

  hear(event, command) {
    if (event.type === 'phase') this.phases.set(event.product, event.phase)
    if (event.type === 'performed' && event.denial === undefined) this.perform(command)
    if (event.type === 'tradeCancelled') {
      this.unpaid = this.unpaid.filter(({ trade }) => trade !== event.trade.trade)
    }
    this.settle(event)
    const { order, agent } = event
    if (order?.side !== 'buy' || gasDayOf(order.product) === undefined) return
    const key = `${agent}-${order.number}`
    if (event.type === 'removed' || order.open === 0) this.openBuys.delete(key)
    else this.openBuys.set(key, { agent, product: order.product, mills: order.price * order.open })
    if (event.type !== 'filled') return
    const { trade, price, quantity } = event
    this.unpaid.push({ agent, trade, day: gasDayOf(order.product), mills: price * quantity })
  }

  perform({ name, input }) {
    if (name !== 'setGuarantees') return
    for (const { agent, id, amount } of input.rows) this.guarantees.get(agent).set(id, amount)
  }

  settle({ type, invoice, payment, text, postings }) {
    const owe = (agent, euros) => this.balances.push({ agent, cents: Math.round(euros * 100) })
    if (type === 'paymentOrdered') owe(payment.agent, payment.amount)
    if (type === 'posted' && text === 'Payment received') owe(postings[1].agent, postings[1].amount)
    if (type !== 'invoiced') return
    const { agent, kind, period, total } = invoice
    if (kind === 'sale') owe(agent, -total)
    if (kind !== 'purchase') return
    owe(agent, total)
    this.unpaid = this.unpaid.filter((buy) => buy.agent !== agent || buy.day > period.to)
  }

  check(batch) {
    const covered = ({ product }) => COVERED_PHASES.includes(this.phases.get(product))
    const buys = [...this.unpaid, ...[...this.openBuys.values()].filter(covered)]
    for (const [agent, guarantees] of this.guarantees) {
      const mills = sum(buys.filter((buy) => buy.agent === agent).map((buy) => buy.mills))
      const owed = sum(
        this.balances.filter((each) => each.agent === agent).map(({ cents }) => cents),
      )
      const used = owed + (mills * (100 + TAX_PERCENT)) / 1000
      const limit = sum([...guarantees.values()]) - INITIAL_REQUIREMENT
      if (used <= limit) continue
      throw new Violation(
        'limits hold',
        `${agent} uses ${used} of ${limit} cents in batch ${batch}`,
      )
    }
  }
}

function sum(amounts) {
  return amounts.reduce((total, amount) => total + amount, 0)
}

export function auditLimits(steps) {
  const accounts = new Accounts()
  for (const { batch, command, events } of steps) {
    if (command.type === 'agent') {
      accounts.guarantees.set(command.agent, new Map([['opening', command.guarantees]]))
    }
    for (const event of events) accounts.hear(event, command)
    accounts.check(batch)
  }
}
