import { MemoryStore } from '../support/memory-store.js'

/** Thrown where the power fails, to unwind the process that was running. */
export class PowerCut extends Error {}

/** A store whose machine can stop before, during or just after any write. */
export class Disk extends MemoryStore {
  /** Whether the last batch is only partly there. LMDB never leaves one so; a bad disk might. */
  torn = false
  /** Every one ever taken, oldest first, as `{ batch, bytes }`. */
  snapshots = []

  constructor(world) {
    super()
    this.world = world
  }

  append(number, record, pages) {
    const { world } = this
    if (world.strikes('crash before a write', 1000)) throw new PowerCut()
    if (world.strikes('torn batch', 1000)) {
      const kept = record.subarray(0, world.random(record.length))
      super.append(number, kept, [])
      this.torn = true
      throw new PowerCut()
    }
    super.append(number, record, pages)
    if (world.strikes('crash after a write', 1000)) throw new PowerCut()
  }

  dropTornBatch() {
    this.dropLast([])
    this.torn = false
  }
}
