import type { Listing } from '../sessions/listing.js'

/** Whether today's session has yet to begin, even if the product is interrupted meanwhile. */
export function awaitsSession({ phase, interruption }: Listing): boolean {
  return phase === 'UPC' || (phase === 'INT' && interruption?.during === 'UPC')
}
