import { z } from 'zod'
import { dateOf, FIRST_YEAR, LAST_YEAR } from '../../../core/calendar/days.js'
import { CORRECTION_ACCOUNTS } from '../../../core/clearing/adjustments.js'
import { openBills } from '../../../core/clearing/books.js'
import { billingCalendar } from '../../../core/clearing/calendar.js'
import { NOTE_LINE_KINDS } from '../../../core/clearing/note.js'
import {
  NOTE_STATUSES,
  trialBalance,
  viewAccount,
  viewDefaults,
  viewNote,
  yearlyTotals,
} from '../../../core/clearing/views.js'
import { actsFor } from '../../../core/operations/operation.js'
import { accountHolder } from '../account-holder.js'
import { route } from '../route.js'
import { amount, day, name, text } from '../values.js'

const money = z.string().meta({ format: 'amount' })
const period = z.object({ from: day, to: day })
const inYear = z.strictObject({
  year: z.int().min(FIRST_YEAR).max(LAST_YEAR).optional().describe('this year if left out'),
})

const line = z.object({
  kind: z.enum(NOTE_LINE_KINDS),
  reference: z.string(),
  description: z.string(),
  amount: money.describe('positive if the agent pays it'),
})

const note = z.object({
  id: z.string(),
  version: z.int(),
  kind: z.enum(['debit', 'credit']),
  agent: name,
  issued: day,
  period,
  due: day,
  total: money,
  outstanding: amount.describe('still to pay, or if negative to collect'),
  status: z.enum(NOTE_STATUSES),
})

const week = z.object({
  period,
  invoiceDay: day.describe('day N'),
  paymentDay: day.describe('day P'),
  collectionDay: day.describe('day C at the latest'),
  short: z.boolean(),
})

const account = z.object({
  agent: name,
  balance: amount.describe('what it owes, or if negative is owed'),
  withheld: amount.describe('retained rights, cuts, and credits to become guarantees'),
  retentions: z.array(z.object({ day, amount, invoice: z.string() })),
  notes: z.array(note.extend({ lines: z.array(line) })),
  awaitingNote: z.array(line),
  cureBy: day.optional().describe('the last day to make good a shortfall of guarantees'),
})

const arrears = z.object({
  agent: name,
  note: z.string(),
  since: day,
  interest: amount,
  toSettle: amount.describe('what would end it today, interest included'),
  cut: amount.describe('what creditors have borne'),
})

const taxTotal = z.object({
  agent: name,
  taxId: z.string(),
  kind: z.string(),
  invoices: z.int(),
  base: money,
  tax: money,
  total: money,
  quarters: z.array(money),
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
    handle: ({ agent }, call) => viewAccount(call.state, accountHolder(call, agent)),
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
        z.object({ account: z.string(), agent: z.string().optional(), balance: money }),
      ),
      debits: money,
      credits: money,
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
    output: z.object({ invoice: z.string(), total: money }),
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
