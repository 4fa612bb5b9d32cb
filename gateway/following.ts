import type { FastifyInstance } from 'fastify'
import { refuse } from '../core/refusals.js'
import { errorOf } from './api/refusal.js'

/** A follower serves a copy of the market, which only the replicated journal changes. */
export interface Following {
  /** Why the copy cannot be taken for the market as it is now, if that is so. */
  staleness(): string | undefined
}

export const FOLLOWER_REFUSAL = refuse(
  'not_allowed',
  'This node is a follower, which only reads. Send changes to the primary.',
)

const READING_METHODS = ['GET', 'HEAD', 'OPTIONS']

/** Refuses changes. A stale answer is marked and still given, since history does not age. */
export function guardFollower(app: FastifyInstance, following: Following): void {
  app.addHook('onRequest', async (request, reply) => {
    const staleness = following.staleness()
    if (staleness !== undefined) reply.header('cierzo-stale', staleness)
    // Tokens are each node's own, and no part of the market.
    if (request.routeOptions.url === '/v1/tokens') return
    if (!READING_METHODS.includes(request.method)) throw errorOf(FOLLOWER_REFUSAL)
  })
}
