import { orderCommand } from '../../core/commands.js'
import { STANDARD_FAMILIES } from '../../core/products/families.js'
import { LmdbStore } from '../../persistence/lmdb-store.js'
import { SnapshotFiles } from '../../persistence/snapshot/files.js'
import { encodeSnapshot } from '../../persistence/snapshot/snapshot.js'
import { testVenue } from './venue.js'

export const PRODUCT = 'GMES 2703'

/** A venue on a data directory, in which each `trade()` is one batch with one trade. */
export function storedVenue(directory) {
  const store = new LmdbStore(directory, 'os')
  const families = STANDARD_FAMILIES.filter(({ name }) => name === 'GMES')
  const venue = testVenue({ store, settings: { families } })
  const order = (agent, id, side, price, terms = {}) => {
    const command = { agent, login: agent, id, product: PRODUCT, side, price, quantity: 10 }
    venue.sequencer.submit(orderCommand({ ...command, confirmed: true, ...terms }))
  }
  let trades = 0
  for (const agent of ['A', 'B']) venue.admit(agent)
  venue.flush()
  return {
    ...venue,
    directory,
    order,
    trade(count = 1) {
      for (const end = trades + count; trades < end; venue.flush()) {
        order('A', `a${++trades}`, 'sell', 30_000)
        order('B', `b${trades}`, 'buy', 30_000)
      }
    },
    /** Gives the snapshot's path. */
    async snapshot() {
      const files = new SnapshotFiles(directory)
      const { batch } = venue.journal.head
      await files.write(batch, encodeSnapshot(venue.journal, venue.market))
      return files.pathOf(batch)
    },
  }
}
