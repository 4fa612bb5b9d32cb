import { Lease } from '../../persistence/replication/lease.js'
import { rejoin } from '../../persistence/replication/rejoin.js'
import { Standby } from '../../persistence/replication/standby.js'
import { Machine } from './machine.js'
import { NoAnswer } from './quorum.js'

const LEASE_MS = 1500
const POLL_MS = 150

/** A machine of the Emergency System: it rejoins, follows the log, and takes over when it may. */
export class ClusterMachine extends Machine {
  constructor(world, clients, bug, quorum) {
    super(world, clients, bug)
    this.quorum = quorum
    world.every(100, () => {
      const process = this.serving
      const length = 2 * LEASE_MS + world.random(LEASE_MS)
      if (process === undefined) return
      if (world.strikes('primary paused', 200)) process.pause(length)
      else if (world.strikes('primary cut off', 200)) process.cutOffUntil = world.time + length
    })
  }

  start(process) {
    this.#live(process).catch((error) => process.fail(error))
  }

  async #live(process) {
    const { world, disk, quorum } = this
    const { log, lease: leases } = quorum.seenFrom(process, this.bug.inLog?.(quorum.log))
    const name = `p${world.random(2 ** 32)}`
    const lease = new Lease(leases, name, LEASE_MS, () => world.time)
    const onDrop = () => world.count('unacknowledged batch dropped')
    const position = await persist(process, () => rejoin(disk, log, onDrop))
    const recovered = this.recover()
    const standby = new Standby(log, recovered.journal, recovered.market, position)
    await persist(process, async () => {
      await standby.catchUp()
      this.maybeSnapshot(recovered)
      if (!(await lease.acquire(world.strikes('takeover on command', 300)))) return undefined
      return standby.takeOver({ term: name, pause: () => process.sleep(50) })
    })
    if (!recovered.journal.isEmpty) world.count('failover')
    this.serve(process, recovered)
    while (await persist(process, () => lease.renew())) await process.sleep(LEASE_MS / 4)
    // It goes on serving without the lease, so that only the log's fence can stop it.
    process.sequencer.requestCommit()
  }
}

/** Tries until there is a result. */
async function persist(process, attempt) {
  for (;;) {
    const result = await attempt().catch((error) => {
      if (!(error instanceof NoAnswer)) throw error
    })
    if (result !== undefined) return result
    await process.sleep(POLL_MS)
  }
}
