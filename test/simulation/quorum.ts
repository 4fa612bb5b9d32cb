import { MemoryLeaseStore, MemoryLog } from '../support/memory-log.js'

const TIMEOUT_MS = 300
/** Small, so that many a batch goes in pieces, and a crash can come between them. */
const MAX_ENTRY_BYTES = 1024

/** The cluster's log and lease, behind a network that delays and loses calls and answers. */
export class Quorum {
  log = new MemoryLog(MAX_ENTRY_BYTES)
  lease = new MemoryLeaseStore()
  #downUntil = 0

  constructor(world) {
    this.world = world
    world.every(100, () => {
      if (world.strikes('quorum lost', 250)) this.#downUntil = world.time + world.random(3000)
    })
  }

  /** The log and the lease as one process reaches them. */
  seenFrom(process, log = this.log) {
    const remote = (target, ...methods) =>
      Object.fromEntries(
        methods.map((name) => [
          name,
          (...args) => this.#call(process, () => target[name](...args)),
        ]),
      )
    return {
      log: { maxEntryBytes: MAX_ENTRY_BYTES, ...remote(log, 'publish', 'read', 'bounds') },
      lease: remote(this.lease, 'read', 'write'),
    }
  }

  async #call(process, perform) {
    const { world } = this
    const reaches = world.time >= Math.max(this.#downUntil, process.cutOffUntil)
    const isLate = reaches && world.strikes('call that lands after its timeout', 400)
    if (isLate) world.after(TIMEOUT_MS + world.random(3000), perform)
    else if (reaches) {
      // What has been sent arrives, even if its sender has died since.
      await world.sleep(world.random(3))
      const answer = await perform()
      if (!world.strikes('answer lost', 400)) return process.sleep(world.random(3), answer)
    }
    await process.sleep(TIMEOUT_MS)
    throw new NoAnswer()
  }
}

export class NoAnswer extends Error {}
