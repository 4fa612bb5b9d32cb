import { instantAt } from '../calendar/market-day.js'
import type { MarketState } from '../state.js'
import type { Instant } from '../units.js'
import { billingWeek, mondayOf } from './calendar.js'
import { invoiceGas } from './gas-invoices.js'

export interface BillingTimer {
  readonly kind: 'billing'
  readonly at: Instant
}

export function scheduleBilling(state: MarketState): void {
  const { today, day, calendars } = state
  if (today === undefined || billingWeek(mondayOf(day), calendars).invoiceDay !== day) return
  state.agenda.add({ kind: 'billing', at: instantAt(today, 8 * 60) })
}

export function fireBilling(state: MarketState, _timer: BillingTimer): void {
  const week = billingWeek(mondayOf(state.day), state.calendars)
  for (const agent of state.agents.values()) {
    const deliveries = [...agent.account.deliveries.values()]
      .filter(({ day }) => day >= week.period.from && day <= week.period.to)
      .sort((first, second) => first.day - second.day)
    invoiceGas(state, agent, 'purchase', deliveries, week)
    invoiceGas(state, agent, 'sale', deliveries, week)
  }
}
