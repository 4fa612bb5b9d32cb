import { z } from 'zod'
import { NOTE_LINE_KINDS } from '../../../core/clearing/note.js'
import { NOTE_STATUSES } from '../../../core/clearing/views.js'
import { amount, day, name, writtenAmount } from '../values.js'

const period = z.object({ from: day, to: day })

export const noteLine = z.object({
  kind: z.enum(NOTE_LINE_KINDS),
  reference: z.string(),
  description: z.string(),
  amount: writtenAmount.describe('positive if the agent pays it'),
})

export const note = z.object({
  id: z.string(),
  version: z.int(),
  kind: z.enum(['debit', 'credit']),
  agent: name,
  issued: day,
  period,
  due: day,
  total: writtenAmount,
  outstanding: amount.describe('still to pay, or if negative to collect'),
  status: z.enum(NOTE_STATUSES),
})

export const week = z.object({
  period,
  invoiceDay: day.describe('day N'),
  paymentDay: day.describe('day P'),
  collectionDay: day.describe('day C at the latest'),
  short: z.boolean(),
})

export const account = z.object({
  agent: name,
  balance: amount.describe('what it owes, or if negative is owed'),
  withheld: amount.describe('retained rights, cuts, and credits to become guarantees'),
  retentions: z.array(z.object({ day, amount, invoice: z.string() })),
  notes: z.array(note.extend({ lines: z.array(noteLine) })),
  awaitingNote: z.array(noteLine),
  cureBy: day.optional().describe('the last day to make good a shortfall of guarantees'),
})

export const arrears = z.object({
  agent: name,
  note: z.string(),
  since: day,
  interest: amount,
  toSettle: amount.describe('what would end it today, interest included'),
  cut: amount.describe('what creditors have borne'),
})

export const taxTotal = z.object({
  agent: name,
  taxId: z.string(),
  kind: z.string(),
  invoices: z.int(),
  base: writtenAmount,
  tax: writtenAmount,
  total: writtenAmount,
  quarters: z.array(writtenAmount),
})

export const paymentOrder = z.object({
  number: z.int(),
  agent: name,
  payee: z.string(),
  iban: z.string(),
  amount: writtenAmount,
  valueDate: day,
  reference: z.string(),
})
