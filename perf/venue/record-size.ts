import { LmdbStore } from '../../persistence/lmdb-store.js'
import type { LoadRun } from '../load/load.js'
import { floorVenue, type RunningVenue, type Venue } from './venues.js'

/** Learns how much Cierzo journals for the bytes that it is sent, so that the floor can match it. */
export class RecordSize {
  private bytesPerByte = 1

  /** It must take its first turn after a run that was watched. */
  readonly floor: Venue = floorVenue(() => this.bytesPerByte)

  async watch({ directory }: RunningVenue, run: () => Promise<LoadRun>): Promise<LoadRun> {
    const before = await reading(directory, (store) => store.lastBatchNumber())
    const result = await run()
    const journaled = await reading(directory, (store) => {
      let bytes = 0
      for (let number = store.lastBatchNumber(); number > before; number--) {
        bytes += store.batch(number)?.length ?? 0
      }
      return bytes
    })
    this.bytesPerByte = journaled / result.sentBytes
    return result
  }
}

/** A reader left open would keep the venue from using its pages again. */
async function reading(directory: string, read: (store: LmdbStore) => number): Promise<number> {
  const store = new LmdbStore(directory, 'read')
  try {
    return read(store)
  } finally {
    await store.close()
  }
}
