import type { OrderRequest } from '../load/requests.js'
import type { Traffic } from '../load/session.js'
import { liquibookInsert } from './liquibook.js'
import { PRODUCT, seededRandom } from './workload.js'

/** An agent may not trade with itself, so each side has its own connection. */
export const LOGINS = ['BUYER', 'SELLER']

export function liquibookTraffic(): Traffic<OrderRequest> {
  const random = seededRandom()
  return {
    logins: LOGINS,
    next(id) {
      const { side, price, quantity } = liquibookInsert(id, random)
      return [side === 'buy' ? 0 : 1, { kind: 'order', product: PRODUCT, side, price, quantity }]
    },
  }
}
