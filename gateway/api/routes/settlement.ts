import { z } from 'zod'
import { dateOf, FIRST_YEAR, LAST_YEAR } from '../../../core/calendar/days.js'
import { CORRECTION_ACCOUNTS } from '../../../core/clearing/adjustments.js'
import { openBills } from '../../../core/clearing/books.js'
import { billingCalendar } from '../../../core/clearing/calendar.js'
import {
  trialBalance,
  viewAccount,
  viewDefaults,
  viewNote,
  yearlyTotals,
} from '../../../core/clearing/views.js'
import { actsFor } from '../../../core/operations/operation.js'
import { ownAgent } from '../own-agent.js'
import { route } from '../route.js'
import { amount, day, name, text, writtenAmount } from '../values.js'
import { account, arrears, note, taxTotal, week } from './settlement-views.js'

const inYear = z.strictObject({
  year: z.int().min(FIRST_YEAR).max(LAST_YEAR).optional().describe('this year if left out'),
})

export const SETTLEMENT_ROUTES = [
  route({
    command: 'settlement calendar',
    method: 'GET',
    path: '/v1/settlement/calendar',
    summary: "list a year's days of invoicing, payment and collection",
    roles: 'public',
    input: inYear,
    output: z.object({ weeks: z.array(week) }),
    example: { year: 2027 },
    handle: ({ year }, { state }) => ({
      weeks: billingCalendar(year ?? dateOf(state.day).year, state.calendars),
    }),
  }),
  route({
    command: 'settlement account',
    method: 'GET',
    path: '/v1/settlement/accounts/:agent',
    summary: "show an agent's balance, its open notes, and what its next note will take in",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: name }),
    output: account,
    example: { agent: 'ALFA' },
    handle: ({ agent }, call) => viewAccount(call.state, ownAgent(call, agent)),
  }),
  route({
    command: 'settlement notes',
    method: 'GET',
    path: '/v1/settlement/notes',
    summary: 'list the debit and credit notes that are not settled yet',
    roles: ['operator', 'agent'],
    input: z.strictObject({}),
    output: z.object({ notes: z.array(note) }),
    example: {},
    handle: (_input, { state, caller }) => ({
      notes: openBills(state)
        .filter(({ agent }) => actsFor(caller, agent.name))
        .map(({ bill }) => viewNote(bill)),
    }),
  }),
  route({
    command: 'settlement defaults',
    method: 'GET',
    path: '/v1/settlement/defaults',
    summary: 'list defaults in payment, and shortfalls of guarantees',
    roles: ['operator'],
    input: z.strictObject({}),
    output: z.object({
      defaults: z.array(arrears),
      shortfalls: z.array(
        z.object({ agent: name, cureBy: day, disqualification: z.int().optional() }),
      ),
    }),
    example: {},
    handle: (_input, { state }) => ({
      defaults: viewDefaults(state),
      shortfalls: [...state.clearing.shortfalls].map(([agent, each]) => ({ agent, ...each })),
    }),
  }),
  route({
    command: 'settlement trial-balance',
    method: 'GET',
    path: '/v1/settlement/trial-balance',
    summary: "list the balance of each of the ledger's accounts",
    roles: ['operator'],
    input: z.strictObject({}),
    output: z.object({
      entries: z.int(),
      accounts: z.array(
        z.object({ account: z.string(), agent: z.string().optional(), balance: writtenAmount }),
      ),
      debits: writtenAmount,
      credits: writtenAmount,
    }),
    example: {},
    handle: (_input, { state }) => trialBalance(state),
  }),
  route({
    command: 'settlement tax-totals',
    method: 'GET',
    path: '/v1/settlement/tax-totals',
    summary: "total a year's invoices for each agent",
    roles: ['operator', 'agent'],
    input: inYear,
    output: z.object({ totals: z.array(taxTotal) }),
    example: { year: 2027 },
    handle: ({ year }, { state, caller }) => ({
      totals: [...state.agents.values()]
        .filter((agent) => actsFor(caller, agent.name))
        .flatMap((agent) => yearlyTotals(state, agent, year ?? dateOf(state.day).year)),
    }),
  }),
  route({
    command: 'settlement rectify',
    method: 'POST',
    path: '/v1/settlement/rectifications',
    summary: 'issue a rectifying invoice for the differences from an earlier one',
    roles: ['operator'],
    input: z.strictObject({
      agent: name,
      invoice: name.describe("the original's id"),
      amount: amount.describe('the difference before tax; negative to reduce it'),
      energy: z.int().min(-1e9).max(1e9).default(0).describe('the difference in MWh'),
      reason: text,
    }),
    output: z.object({ invoice: z.string(), total: writtenAmount }),
    example: { agent: 'ALFA', invoice: 'C0001-1', amount: '-300.00', reason: 'A wrong price.' },
    handle: (input, call) => call.perform('rectifyInvoice', input),
  }),
  route({
    command: 'settlement correct',
    method: 'POST',
    path: '/v1/settlement/corrections',
    summary: 'charge or credit an agent outside any invoice',
    roles: ['operator'],
    input: z.strictObject({
      agent: name,
      amount: amount.describe('positive if the agent pays it'),
      account: z
        .enum(CORRECTION_ACCOUNTS)
        .describe("the venue's account that takes the other side"),
      reason: text.describe('shown on the note'),
      note: name.optional().describe('an open note to issue again; the next note if left out'),
    }),
    output: z.object({ balance: amount }),
    example: { agent: 'ALFA', amount: '15.00', account: 'bank', reason: 'Transfer charges.' },
    handle: (input, call) => call.perform('correctAccount', input),
  }),
]
