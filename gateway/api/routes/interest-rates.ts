import { z } from 'zod'
import { formatScaled, parseScaled } from '../../../core/units.js'
import { route } from '../route.js'
import { day, written } from '../values.js'

const rate = written(
  'rate',
  'a percentage as text with at most three decimals, like "1.925"',
  (text) => {
    const thousandths = parseScaled(text, 3)
    return thousandths !== undefined && Math.abs(thousandths) <= 100_000 ? thousandths : undefined
  },
  (thousandths) => formatScaled(thousandths, 3),
)

export const INTEREST_RATE_ROUTES = [
  route({
    command: 'interest-rates set',
    method: 'POST',
    path: '/v1/interest-rates',
    summary: 'enter the euro short-term rate, on which late interest rests',
    roles: ['operator'],
    imports: true,
    input: z.strictObject({ rows: z.array(z.strictObject({ day, rate })).min(1).max(2000) }),
    output: z.object({ recorded: z.int() }),
    example: { rows: [{ day: '2027-01-11', rate: '1.925' }] },
    handle: (input, call) => call.perform('setInterestRates', input),
  }),
  route({
    command: 'interest-rates list',
    method: 'GET',
    path: '/v1/interest-rates',
    summary: 'list the euro short-term rates entered',
    roles: ['operator', 'agent'],
    input: z.strictObject({}),
    output: z.object({ rates: z.array(z.object({ day, rate })) }),
    example: {},
    handle: (_input, { state }) => ({ rates: state.clearing.interestRates }),
  }),
]
