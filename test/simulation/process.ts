import { pino } from 'pino'
import { Sequencer } from '../../core/sequencer.js'
import { Feed } from '../../gateway/feed/feed.js'
import { FixGateway } from '../../gateway/fix/gateway.js'
import { Operations } from '../../gateway/operations.js'
import { DeposedError, ReplicationError } from '../../persistence/replication/log.js'
import { marketDayAt } from '../../proto/madrid-time.js'
import { PowerCut } from './disk.js'
import { MEMBERS, SETTINGS } from './market.js'
import { AGREE } from './replicas.js'
import { Violation } from './world.js'

const log = pino({ level: 'silent' })
const LIMITS = {
  maxMessageBytes: 65_536,
  logonTimeoutMs: 3000,
  messagesPerSecond: 0,
  maxUnsentBytes: 16_384,
}

/** One life of a venue's process, wired as `cierzo serve` wires it. A crash loses all of it. */
export class Process {
  alive = true
  connections = new Set()
  /** Set while it serves clients. */
  gateway = undefined
  /** Until then it cannot reach the quorum, though clients reach it. */
  cutOffUntil = 0
  isBetweenBatches = false
  #pausedUntil = 0

  constructor(world, onExit) {
    Object.assign(this, { world, onExit })
  }

  /** Runs the task as this process: never once it is dead, and late if it is paused. */
  run(task) {
    const wait = this.#pausedUntil - this.world.time
    if (!this.alive) return
    if (wait > 0) return this.world.after(wait, () => this.run(task))
    try {
      task()
    } catch (error) {
      this.fail(error)
    }
  }

  after(delay, task) {
    this.world.after(delay, () => this.run(task))
  }

  sleep(delay, value) {
    return new Promise((resolve) => this.after(delay, () => this.world.wake(resolve, value)))
  }

  every(interval, task) {
    this.after(interval, () => {
      this.every(interval, task)
      task()
    })
  }

  pause(duration) {
    this.#pausedUntil = this.world.time + duration
  }

  /** Any error but a simulated one is a bug, and ends the run. */
  fail(error) {
    const { world } = this
    if (error instanceof DeposedError) world.count('deposed primary fenced')
    else if (!((error.cause ?? error) instanceof PowerCut)) {
      world.failure ??=
        error instanceof ReplicationError ? new Violation(AGREE, error.message) : error
    }
    this.crash()
  }

  crash() {
    if (!this.alive) return
    this.alive = false
    for (const connection of this.connections) connection.orphan()
    this.onExit()
  }

  /** `batches` is what the sequencer commits through. */
  serve({ journal, market }, batches = journal) {
    const { world } = this
    const sequencer = (this.sequencer = new Sequencer({
      market,
      journal: batches,
      clock: { now: () => world.marketTime, dayAt: marketDayAt },
      defer: (task) => this.after(world.random(8), task),
      onFailure: (error) => this.fail(error),
      observer: this.#observer(),
      draw: (range) => world.random(range),
    }))
    this.gateway = new FixGateway({
      sequencer,
      operations: new Operations(sequencer),
      feed: new Feed(sequencer),
      streams: journal.streams,
      clock: { now: () => world.time },
      limits: LIMITS,
      compId: 'CIERZO',
      log,
      authenticate: ({ login }) => ({ login, agents: [login], readOnly: false }),
    })
    if (journal.isEmpty) this.#found()
    else sequencer.submitBeforeTimers({ type: 'restart', at: sequencer.now() })
    sequencer.tick()
    this.every(100, () => {
      sequencer.tick()
      this.gateway.tick()
    })
  }

  #observer() {
    const ignore = () => {}
    return {
      ...{ heard: ignore, applied: ignore, stored: ignore, released: ignore },
      applying: () => (this.isBetweenBatches = false),
      closing: () => (this.isBetweenBatches = true),
    }
  }

  #found() {
    const { sequencer, gateway } = this
    sequencer.submitBeforeTimers({ type: 'configure', settings: SETTINGS })
    for (const { agent, guarantees } of MEMBERS) {
      const standard = { portfolios: [], liquidityProvider: true, group: '' }
      sequencer.submit({ type: 'agent', agent, guarantees, ...standard })
      gateway.enrol({ login: agent, agents: [agent], readOnly: false })
    }
  }
}
