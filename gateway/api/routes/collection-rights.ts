import { z } from 'zod'
import { isIban } from '../../../core/members/particulars.js'
import { route } from '../route.js'
import { amount, day, name } from '../values.js'
import { paymentOrder } from './settlement-views.js'

const release = z.strictObject({
  agent: name,
  through: day.describe('the last gas day on which it was up to date'),
})

export const COLLECTION_RIGHT_ROUTES = [
  route({
    command: 'collection-rights release',
    method: 'POST',
    path: '/v1/collection-rights/releases',
    summary: "release agents' retained collection rights",
    roles: ['operator', 'technical_manager'],
    imports: true,
    input: z.strictObject({ rows: z.array(release).min(1).max(5000) }),
    output: z.object({ recorded: z.int() }),
    example: { rows: [{ agent: 'ALFA', through: '2027-01-10' }] },
    handle: (input, call) => call.perform('releaseCollectionRights', input),
  }),
  route({
    command: 'collection-rights transfer',
    method: 'POST',
    path: '/v1/collection-rights/transfers',
    summary: "pay an agent's retained collection rights to the Technical Manager",
    roles: ['operator', 'technical_manager'],
    input: z.strictObject({
      agent: name,
      amount,
      reference: name.describe("the Technical Manager's; each counts once"),
      payee: name.describe("the Technical Manager's legal name"),
      iban: z.string().refine(isIban, 'Write a valid IBAN, in capitals with no spaces.'),
    }),
    output: paymentOrder,
    example: {
      agent: 'ALFA',
      amount: '1200.00',
      reference: 'IMB-0001',
      payee: 'Technical Manager',
      iban: 'ES8200000000000000000000',
    },
    handle: (input, call) => call.perform('transferRetainedRights', input),
  }),
]
