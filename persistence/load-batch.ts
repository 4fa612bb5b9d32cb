import { Batch } from './format/batch.js'
import type { Store } from './store.js'

/** It throws if the batch is missing or, given the checksum before it, if it is unsound. */
export function loadBatch(store: Store, number: number, previousChecksum?: number): Batch {
  const record = store.batch(number)
  if (record === undefined) throw new Error(`Batch ${number} is missing from the journal.`)
  const batch = new Batch(record)
  const fault = previousChecksum === undefined ? undefined : batch.fault(previousChecksum)
  if (fault !== undefined) throw new Error(`Batch ${number} of the journal ${fault}.`)
  return batch
}
