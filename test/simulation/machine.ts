import { Journal } from '../../persistence/journal.js'
import { decodeSnapshot, encodeSnapshot } from '../../persistence/snapshot/snapshot.js'
import { auditSurvival } from './auditor.js'
import { Disk } from './disk.js'
import { Process } from './process.js'
import { mustReplay } from './replicas.js'
import { Violation } from './world.js'

const POLL_MS = 130

/** A lone venue's machine: a disk, and a process that is started again whenever it ends. */
export class Machine {
  constructor(world, clients, bug) {
    Object.assign(this, { world, clients, bug, disk: new Disk(world) })
    world.after(0, () => this.#boot())
    world.every(50, () => {
      if (this.process.alive && world.strikes('crash between steps', 500)) this.process.crash()
    })
  }

  /** The process, if it takes connections. */
  get serving() {
    return this.process?.alive && this.process.gateway !== undefined ? this.process : undefined
  }

  start(process) {
    this.serve(process, this.recover())
  }

  /** From one of the latest snapshots, if there is any. */
  recover() {
    const snapshot = this.world.pick(this.disk.snapshots.slice(-2))
    if (snapshot !== undefined) this.world.count('restart from a snapshot')
    const from = snapshot && decodeSnapshot(snapshot.bytes)
    return mustReplay(() => Journal.recover(this.disk, { from }))
  }

  serve(process, recovered) {
    auditSurvival(this.disk, this.clients)
    process.serve(recovered, this.bug.inCommits?.(recovered.journal, process))
    process.every(POLL_MS, () => process.isBetweenBatches && this.maybeSnapshot(recovered))
  }

  maybeSnapshot({ journal, market }) {
    const { batch } = journal.head
    const isSettled = journal.lastAcknowledged === batch && journal.streams.changed.length === 0
    if (!isSettled || !this.world.oneIn(30)) return
    this.disk.snapshots.push({ batch, bytes: encodeSnapshot(journal, market) })
  }

  #boot() {
    const { world } = this
    if (this.disk.torn) this.#repair()
    const process = new Process(world, () => world.after(world.random(800), () => this.#boot()))
    this.process = process
    process.run(() => this.start(process))
  }

  /** The venue must refuse a torn batch by its number. It was never acknowledged, so it can go. */
  #repair() {
    const torn = `Batch ${this.disk.lastBatchNumber()} `
    try {
      this.recover()
    } catch (error) {
      if (!error.message.includes(torn)) throw error
      return this.disk.dropTornBatch()
    }
    throw new Violation('a torn batch is refused', `${torn}was taken for whole`)
  }
}
