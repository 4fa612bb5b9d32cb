import { z } from 'zod'
import { SEGMENTS } from '../../../core/products/families.js'
import { route } from '../route.js'
import { name, phase, productSegment, text, time } from '../values.js'
import { auctionView, viewOf } from './auction-views.js'

const segment = z.enum(SEGMENTS)
const reason = text.describe('told to every agent')
const scope = {
  product: name.optional().describe('one product'),
  segment: segment.optional().describe('one segment; with neither, the whole market'),
}

const session = z.object({
  product: z.string(),
  segment: productSegment,
  phase,
  phaseEnd: time.optional().describe('if it is known to be today; for a random close, the latest'),
  closesAt: time.optional().describe("when today's session ends"),
  interruption: z.object({ until: time.optional() }).optional(),
  call: auctionView.optional().describe('the auction now in its call or its matching'),
})

export const SESSION_ROUTES = [
  route({
    command: 'sessions list',
    method: 'GET',
    path: '/v1/sessions',
    summary: 'list the products with their phase, its end and their auction',
    roles: 'public',
    input: z.strictObject({ product: name.optional(), segment: productSegment.optional() }),
    output: z.object({ sessions: z.array(session) }),
    example: {},
    handle: (input, request) => ({
      sessions: [...request.state.listings.values()]
        .filter(({ product }) => (input.product ?? product.code) === product.code)
        .filter(({ product }) => (input.segment ?? product.segment) === product.segment)
        .map((listing) => {
          const { product, phase, closesAt, interruption, call } = listing
          return {
            product: product.code,
            segment: product.segment,
            phase,
            phaseEnd: request.market.phaseEnd(product.code),
            closesAt,
            interruption,
            call: call && viewOf({ listing, call }, request),
          }
        }),
    }),
  }),
  route({
    command: 'sessions interrupt',
    method: 'POST',
    path: '/v1/sessions/interrupt',
    summary: 'interrupt a product, a segment or the whole market',
    roles: ['operator'],
    input: z.strictObject({
      ...scope,
      until: time.optional().describe('when trading resumes by itself'),
      minutes: z.int().min(1).max(10_080).optional().describe('how long; with no end, until told'),
      reason,
    }),
    output: z.object({ products: z.int() }),
    example: { product: 'GMES 2703', minutes: 10, reason: 'A price is being checked.' },
    handle: (input, call) => call.perform('interruptTrading', input),
  }),
  route({
    command: 'sessions resume',
    method: 'POST',
    path: '/v1/sessions/resume',
    summary: 'end an interruption',
    roles: ['operator'],
    input: z.strictObject(scope),
    output: z.object({ products: z.int() }),
    example: { product: 'GMES 2703' },
    handle: (input, call) => call.perform('resumeTrading', input),
  }),
]
