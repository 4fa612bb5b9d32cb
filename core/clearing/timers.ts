import { instantAt } from '../calendar/market-day.js'
import type { MarketState } from '../state.js'
import type { Instant } from '../units.js'
import { billWeek } from './billing.js'
import { openBills } from './books.js'
import { type BillingWeek, billingWeek, mondayOf } from './calendar.js'
import { payCreditors } from './collections.js'
import { enforceDebts, passDeadline } from './defaults.js'
import { endCuredShortfalls } from './shortfalls.js'

/** In minutes of Madrid's day. Notes come before the opening auction, whose limits they change. */
const STEPS = { invoice: 8 * 60, deadline: 10 * 60, settle: 11 * 60 } as const

export interface BillingTimer {
  readonly kind: 'billing'
  readonly at: Instant
  readonly step: keyof typeof STEPS
}

/** The week to bill today. If a change of calendar has put its day N in the past, that is today. */
function weekDue({ day, calendars, clearing }: MarketState): BillingWeek | undefined {
  const week = billingWeek(mondayOf(day), calendars, day)
  return week.invoiceDay === day && week.period.to > (clearing.billedThrough ?? day)
    ? week
    : undefined
}

/** At the start of each day. */
export function scheduleBilling(state: MarketState): void {
  const { today, day, calendars, clearing } = state
  if (today === undefined) return
  const add = (step: BillingTimer['step']): void => {
    const at = Math.max(instantAt(today, STEPS[step]), state.report.time)
    state.agenda.add({ kind: 'billing', at, step })
  }
  clearing.billedThrough ??= mondayOf(day) - 1
  if (weekDue(state) !== undefined) add('invoice')
  if (!calendars.isBankingDay(day) || openBills(state).length === 0) return
  add('deadline')
  add('settle')
}

export function fireBilling(state: MarketState, { step }: BillingTimer): void {
  if (step === 'deadline') passDeadline(state)
  else if (step === 'settle') {
    enforceDebts(state)
    payCreditors(state)
  } else {
    const week = weekDue(state)
    if (week === undefined) return
    state.clearing.billedThrough = week.period.to
    billWeek(state, week)
  }
  endCuredShortfalls(state)
}
