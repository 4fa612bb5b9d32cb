// The schema admits few characters in an identifier, and names may hold any.
import { createHash } from 'node:crypto'
import { formatDay } from '../../core/calendar/days.js'
import type { OrderView } from '../../core/events.js'
import type { Product } from '../../core/products/product.js'
import type { Day } from '../../core/units.js'

const READABLE_LENGTH = 32
const DIGEST_LENGTH = 16
const DIGEST_MARK = '--'

/**
 * A name in at most 50 letters, digits, `_` and `-`. One that fits stays as it is. Any other gets
 * a digest of the whole name, after a mark that no unchanged name has, so two names never meet.
 */
export function identifier(name: string): string {
  const fits = name.length <= READABLE_LENGTH && /^[\w-]+$/.test(name)
  if (fits && !name.includes(DIGEST_MARK)) return name
  const unaccented = name.normalize('NFD').replace(/\p{M}/gu, '')
  const readable = unaccented.replace(/[^A-Za-z\d]+/g, '_').slice(0, READABLE_LENGTH)
  const digest = createHash('sha256').update(name).digest('hex').slice(0, DIGEST_LENGTH)
  return readable + DIGEST_MARK + digest
}

/** The agent's own id changes with each modification and may be used again; the number does not. */
export function orderId({ agent, number }: Pick<OrderView, 'agent' | 'number'>): string {
  return `${identifier(agent)}-${number}`
}

/** An initiator chooses its product's code, and a later auction may have the same. */
export function contractId({ code, auction }: Product): string {
  return auction === undefined ? identifier(code.replace(' ', '_')) : `AUCTION:${auction}`
}

/** Both sides of a trade, and its cancellation, share it. */
export function uniqueTransactionId(mic: string, day: Day, trade: number): string {
  return `${mic}-${formatDay(day).replaceAll('-', '')}-${trade}`
}
