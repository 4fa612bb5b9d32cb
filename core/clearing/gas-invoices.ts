// The week's purchase and sales invoices (Spot §6.2.3 to §6.2.5).
import { formatDay } from '../calendar/days.js'
import type { Agent } from '../members/agent.js'
import type { GasDayTotals } from '../risk/account.js'
import type { MarketState } from '../state.js'
import { formatPrice } from '../units.js'
import type { BillingWeek } from './calendar.js'
import { type Invoice, type InvoiceLine, issueInvoice } from './invoices.js'

/** A line for each gas day. There is no invoice without a line. */
export function invoiceGas(
  state: MarketState,
  agent: Agent,
  kind: 'purchase' | 'sale',
  deliveries: readonly GasDayTotals[],
  week: BillingWeek,
): Invoice | undefined {
  const traded = deliveries.filter((delivery) => delivery[kind].energy !== 0)
  if (traded.length === 0) return undefined
  const lines = traded.map((delivery): InvoiceLine => ({
    description: `Gas delivered on ${formatDay(delivery.day)}`,
    quantity: delivery[kind].energy,
    unit: 'MWh',
    amount: formatPrice(delivery[kind].value),
  }))
  const due = kind === 'purchase' ? week.paymentDay : week.collectionDay
  const period = { from: Math.min(week.period.from, traded[0].day), to: week.period.to }
  return issueInvoice(state, agent, { kind, due, period, lines, taxRate: agent.taxRate })
}
