import { createHash } from 'node:crypto'
import { setImmediate } from 'node:timers/promises'
import { audit, readJournal } from './auditor.js'
import { ClusterMachine } from './cluster-machine.js'
import { Machine } from './machine.js'
import { MEMBERS } from './market.js'
import { randomOperation } from './operator.js'
import { Quorum } from './quorum.js'
import { auditReplicas } from './replicas.js'
import { Trader } from './trader.js'
import { Violation, World } from './world.js'

const MINUTE = 60_000
const HOUR = 60 * MINUTE

/**
 * Runs a market for `days` of its own time, and audits it: a lone venue for an odd seed, and a
 * cluster of three for an even one. It gives how often each thing happened, a digest of the whole
 * run, and what the auditor saw. `bug` is one of `planted-bugs.ts`.
 */
export async function simulate({ seed, days, bug = {} }) {
  try {
    return await new Simulation(seed, bug).run(days)
  } catch (cause) {
    const rerun = `make simulate ARGS="--seed ${seed} --days ${days}"`
    throw new Error(`Seed ${seed} failed. ${cause.message}\nRun it again: ${rerun}`, { cause })
  }
}

class Simulation {
  clients = []

  constructor(seed, bug) {
    const world = (this.world = new World(seed))
    const quorum = seed % 2 === 0 ? new Quorum(world) : undefined
    this.machines = quorum
      ? Array.from({ length: 3 }, () => new ClusterMachine(world, this.clients, bug, quorum))
      : [new Machine(world, this.clients, bug)]
    this.traders = MEMBERS.map((member) => new Trader(world, member, () => this.findVenue()))
    this.clients.push(...this.traders.map(({ engine }) => engine))
    world.every(100, () => world.calm || this.leap())
    world.every(400, () => world.calm || this.operate())
  }

  async run(days) {
    const { world, traders } = this
    const end = world.marketTime + days * 24 * HOUR + 4 * HOUR
    await this.runUntil(() => world.marketTime >= end)
    world.calm = true
    for (const trader of traders) trader.active = false
    await this.settle()
    // No order can be cancelled while its auction is being matched, so try for a while.
    for (let tries = 0; tries < 5 && traders.some(({ open }) => open.size > 0); tries++) {
      world.marketLead += HOUR
      for (const trader of traders) trader.cancelAll()
      await this.settle()
    }
    return this.conclude()
  }

  async conclude() {
    const { world, clients } = this
    const disks = this.machines.map((machine) => machine.disk)
    const { disk } = this.machines.find(({ serving }) => serving)
    const last = disk.lastBatchNumber()
    const caughtUp = world.time + 2000
    await this.runUntil(() => world.time >= caughtUp)
    const steps = readJournal(disk)
    audit(steps, clients)
    auditReplicas(disks, last)
    for (const { events } of steps) for (const event of events) world.count(kindOf(event))
    const digest = createHash('sha256').update(JSON.stringify(clients.map((c) => c.received)))
    for (const record of disk.batches) digest.update(record)
    return { counts: world.counts, digest: digest.digest('hex'), steps, clients, disks }
  }

  async runUntil(isDone) {
    const { world } = this
    while (!isDone()) {
      world.step()
      if (world.hasWoken) await setImmediate()
      world.hasWoken = false
      if (world.failure !== undefined) throw world.failure
    }
  }

  /** Waits until everyone has been logged on for long enough to have had everything. */
  async settle() {
    const { world, clients } = this
    const began = world.time
    let lastTrouble = began
    await this.runUntil(() => {
      if (!clients.every(({ loggedOn }) => loggedOn)) lastTrouble = world.time
      if (world.time - began < 2 * MINUTE) return world.time - lastTrouble > 8000
      throw new Violation('the venue recovers', 'a client is still out long after the last fault')
    })
  }

  findVenue() {
    return this.world.pick(this.machines.flatMap(({ serving }) => serving ?? []))
  }

  /** Minutes at a time by day, and hours by night. An outage takes less of the market's time. */
  leap() {
    const { world } = this
    if (!this.clients.some(({ loggedOn }) => loggedOn) && !world.oneIn(10)) return
    const hour = new Date(world.marketTime).getUTCHours()
    world.marketLead += world.random(hour >= 5 && hour < 17 ? 30 * MINUTE : 4 * HOUR)
  }

  operate() {
    const { process, disk } = this.world.pick(this.machines.filter(({ serving }) => serving)) ?? {}
    process?.run(() => process.sequencer.submit(randomOperation(this.world, disk)))
  }
}

function kindOf(event) {
  if (event.type === 'trade') return `${event.phase} trade in ${event.product.slice(0, 2)}`
  if (event.type === 'performed') return event.denial ? 'operation denied' : event.name
  return [event.type, event.reason ?? event.request?.type].filter(Boolean).join(' ')
}
