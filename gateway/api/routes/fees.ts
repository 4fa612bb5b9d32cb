import { z } from 'zod'
import { MAX_FEE, MAX_FEE_RATE, NO_FEES, tariffOn } from '../../../core/clearing/fees/tariff.js'
import { monthLines } from '../../../core/clearing/fees/usage.js'
import { formatScaled, parseScaled } from '../../../core/units.js'
import { ownAgent } from '../own-agent.js'
import { line } from '../member-values.js'
import { route } from '../route.js'
import { amount, day, name, written, writtenAmount } from '../values.js'

function upTo(most: number, places: number, format: string): typeof amount {
  return written(
    format,
    `euros from 0 to ${formatScaled(most, places)} as text, with at most ${places} decimals`,
    (text) => {
      const value = parseScaled(text, places)
      return value !== undefined && value >= 0 && value <= most ? value : undefined
    },
    (value) => formatScaled(value, places),
  )
}

const fee = upTo(MAX_FEE, 2, 'amount')
const rate = upTo(MAX_FEE_RATE, 4, 'fee-rate')
const tariff = {
  registration: fee.default(0).describe('once'),
  spotParticipation: fee.default(0).describe('each month'),
  futuresParticipation: fee.default(0).describe('each month'),
  auctionsParticipation: fee.default(0).describe('each month'),
  spotTrading: rate.default(0).describe('EUR/MWh, for each party'),
  futuresTrading: rate.default(0).describe('EUR/MWh, for each party'),
  cancellation: fee.default(0).describe('for each trade cancelled on request'),
  paymentDays: z.int().min(2).max(60).default(NO_FEES.paymentDays).describe('working days to pay'),
}
const ofBill = { agent: name, invoice: name.describe("the invoice's id") }
const issued = z.object({ invoice: z.string(), total: amount })
const EXAMPLE_BILL = { agent: 'ALFA', invoice: 'T0001-1' }

export const FEE_ROUTES = [
  route({
    command: 'fees tariff',
    method: 'GET',
    path: '/v1/tariff',
    summary: "show today's fees, and those announced",
    roles: ['operator', 'agent'],
    input: z.strictObject({}),
    output: z.object({
      current: z.object(tariff),
      announced: z.array(z.object({ from: day, ...tariff })),
    }),
    example: {},
    handle: (_, { state }) => ({
      current: tariffOn(state, state.day),
      announced: state.fees.tariffs.filter(({ from }) => from > state.day),
    }),
  }),
  route({
    command: 'fees set',
    method: 'PUT',
    path: '/v1/tariff',
    summary: 'announce the fees that apply from the first day of a month',
    roles: ['operator'],
    input: z.strictObject({ from: day, ...tariff }),
    output: z.object({ from: day }),
    example: { from: '2027-03-01', spotParticipation: '100.00' },
    handle: (input, call) => call.perform('setTariff', input),
  }),
  route({
    command: 'fees show',
    method: 'GET',
    path: '/v1/fees/:agent',
    summary: "show an agent's fees so far this month, and its latest 1,000 invoices for fees",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: name }),
    output: z.object({
      accrued: z.array(
        z.object({
          description: z.string(),
          quantity: z.number(),
          unit: z.string(),
          amount: writtenAmount,
        }),
      ),
      invoices: z.array(
        z.object({
          ...{ id: z.string(), kind: z.enum(['fees', 'penalty']), issued: day, due: day },
          ...{ total: writtenAmount, outstanding: writtenAmount, late: z.boolean() },
          rectifies: z.string().optional(),
        }),
      ),
    }),
    example: { agent: 'ALFA' },
    handle(input, call) {
      const { state } = call
      const { fees } = ownAgent(call, input.agent)
      const accrued = state.settings.sandbox ? [] : monthLines(fees, tariffOn(state, state.day))
      return { accrued, invoices: fees.bills.slice(-1000) }
    },
  }),
  route({
    command: 'fees register',
    method: 'POST',
    path: '/v1/fees/:agent/registration',
    summary: 'record that an agent has paid the registration fee, and invoice it',
    roles: ['operator'],
    input: z.strictObject({ agent: name }),
    output: issued,
    example: { agent: 'ALFA' },
    handle: (input, call) => call.perform('recordRegistrationFee', input),
  }),
  route({
    command: 'fees charge',
    method: 'POST',
    path: '/v1/fees/:agent/charges',
    summary: "add another concept to an agent's next monthly invoice",
    roles: ['operator'],
    input: z.strictObject({ agent: name, description: line(200), amount: fee }),
    output: z.object({ waiting: z.int() }),
    example: { agent: 'ALFA', description: 'Training', amount: '100.00' },
    handle: (input, call) => call.perform('addFeeCharge', input),
  }),
  route({
    command: 'fees share-commission',
    method: 'POST',
    path: '/v1/bank-commissions',
    summary: "share the last half-year's bank commission by average balance",
    roles: ['operator'],
    input: z.strictObject({ amount: fee }),
    output: z.object({ shares: z.array(z.object({ agent: z.string(), amount })) }),
    example: { amount: '100.00' },
    handle: (input, call) => call.perform('shareBankCommission', input),
  }),
  route({
    command: 'fees pay',
    method: 'POST',
    path: '/v1/fees/:agent/invoices/:invoice/payments',
    summary: 'record a payment of an invoice for fees',
    roles: ['operator'],
    input: z.strictObject({ ...ofBill, amount: amount.describe('negative for a refund') }),
    output: z.object({ outstanding: amount }),
    example: { ...EXAMPLE_BILL, amount: '121.00' },
    handle: (input, call) => call.perform('recordFeePayment', input),
  }),
  route({
    command: 'fees collect',
    method: 'POST',
    path: '/v1/fees/:agent/invoices/:invoice/executions',
    summary: "execute an agent's guarantees for an overdue invoice",
    roles: ['operator'],
    input: z.strictObject(ofBill),
    output: z.object({ raised: amount, outstanding: amount }),
    example: EXAMPLE_BILL,
    handle: (input, call) => call.perform('collectFees', input),
  }),
  route({
    command: 'fees rectify',
    method: 'POST',
    path: '/v1/fees/:agent/invoices/:invoice/rectifications',
    summary: 'issue a rectifying invoice for fees',
    roles: ['operator'],
    input: z.strictObject({
      ...ofBill,
      amount: amount.describe('the difference before tax; negative for a credit'),
      reason: line(200),
    }),
    output: issued,
    example: { ...EXAMPLE_BILL, amount: '-10.00', reason: 'Charged twice' },
    handle: (input, call) => call.perform('rectifyFees', input),
  }),
]
