import type { Command } from '../../core/commands.js'
import type { MarketEvent } from '../../core/events.js'
import type { BatchObserver } from '../../core/sequencer.js'
import { type Protocol, type Stage, STAGES } from './day-file.js'
import { COUNT_BOUNDS, Distribution, TIME_BOUNDS_NS } from './distribution.js'

export const NS_PER_MS = 1e6
/** A batch's first commands are all timed, so that a small batch is measured exactly. */
const ALWAYS_TIMED = 4
/** A prime, so as not to fall in step with a client's pattern of orders. */
const SAMPLE_EVERY = 17

/** What a gateway tells of its work. */
export interface GatewayMeter {
  beginInput(): void
  endInput(): void
  droppedSlowReader(): void
}

/** One protocol's part in one batch. */
class Share {
  commands = 0
  firstReadAt = 0
  firstDoneAt = 0
  inputMs = 0
  matchMs = 0
}

class Lane {
  readonly stages: Readonly<Record<Stage, Distribution>>
  open = new Share()
  sealed = new Share()
  orders = 0
  slowReaders = 0

  constructor(readonly protocol: Protocol) {
    const entries = STAGES.map((stage) => [
      stage,
      new Distribution(`${protocol}.${stage}`, TIME_BOUNDS_NS),
    ])
    this.stages = Object.fromEntries(entries) as Record<Stage, Distribution>
  }

  seal(): void {
    const { open, sealed } = this
    sealed.commands = sealed.inputMs = sealed.matchMs = 0
    this.open = sealed
    this.sealed = open
  }

  record(closedAt: number, storedAt: number, sentAt: number): void {
    const { commands, inputMs, firstReadAt, firstDoneAt } = this.sealed
    if (commands === 0) return
    const { stages } = this
    // A pause that falls in a sample would otherwise count for all that the sample stands for.
    const matchMs = Math.min(this.sealed.matchMs, inputMs)
    stages.decode.record(((inputMs - matchMs) * NS_PER_MS) / commands, commands)
    stages.match.record((matchMs * NS_PER_MS) / commands, commands)
    stages.queue.record((closedAt - firstDoneAt) * NS_PER_MS, commands)
    stages.commit.record((storedAt - closedAt) * NS_PER_MS, commands)
    stages.send.record((sentAt - storedAt) * NS_PER_MS, commands)
    stages.total.record((sentAt - firstReadAt) * NS_PER_MS, commands)
  }
}

/** Notes the time as a batch goes by, and records it once the answers have been written. */
export class Meter implements BatchObserver {
  readonly fix = new Lane('fix')
  readonly ws = new Lane('ws')
  readonly lanes = [this.fix, this.ws]
  readonly batchCommands = new Distribution('batch.commands', COUNT_BOUNDS)
  /** By reason, of which there is a fixed list. */
  readonly refusals = new Map<string, number>()
  private openCommands = 0
  private sealedCommands = 0
  private reading: Lane | undefined
  private readAt = 0
  private commandsBeforeRead = 0
  private timing = false
  private matchAt = 0
  private sampleMs = 0
  private committing = false
  private closedAt = 0
  private storedAt = 0

  constructor(private readonly clock: { now(): number } = performance) {}

  /** Commands that are applied and not yet answered. */
  get waitingCommands(): number {
    return this.openCommands + this.sealedCommands
  }

  /** How long the commit under way has taken, or 0. */
  get commitAgeMs(): number {
    return this.committing ? this.clock.now() - this.closedAt : 0
  }

  gateway(protocol: Protocol): GatewayMeter {
    const lane = this[protocol]
    return {
      beginInput: () => this.beginInput(lane, this.clock.now()),
      endInput: () => this.endInput(this.clock.now()),
      droppedSlowReader: () => void lane.slowReaders++,
    }
  }

  applying(command: Command): void {
    this.openCommands++
    const lane = this.reading
    if (lane === undefined) return
    if (command.type === 'order') lane.orders++
    const index = lane.open.commands++
    this.timing = index < ALWAYS_TIMED || index % SAMPLE_EVERY === 0
    if (this.timing) this.matchAt = this.clock.now()
  }

  heard(event: MarketEvent): void {
    if (event.type !== 'rejected') return
    this.refusals.set(event.reason, (this.refusals.get(event.reason) ?? 0) + 1)
  }

  applied(): void {
    const lane = this.reading
    if (lane === undefined) return
    if (this.timing) this.sampleMs = this.clock.now() - this.matchAt
    lane.open.matchMs += this.sampleMs
  }

  closing(): void {
    this.closedAt = this.clock.now()
    this.committing = true
    // A batch may close in the middle of a read, whose remainder then belongs to the next.
    const lane = this.reading
    this.endInput(this.closedAt)
    this.fix.seal()
    this.ws.seal()
    if (lane !== undefined) this.beginInput(lane, this.closedAt)
    this.sealedCommands = this.openCommands
    this.openCommands = 0
  }

  stored(): void {
    this.storedAt = this.clock.now()
    this.committing = false
  }

  released(): void {
    if (this.sealedCommands === 0) return
    const sentAt = this.clock.now()
    this.fix.record(this.closedAt, this.storedAt, sentAt)
    this.ws.record(this.closedAt, this.storedAt, sentAt)
    this.batchCommands.record(this.sealedCommands)
    this.sealedCommands = 0
  }

  private beginInput(lane: Lane, now: number): void {
    this.reading = lane
    this.readAt = now
    this.commandsBeforeRead = lane.open.commands
  }

  private endInput(now: number): void {
    const share = this.reading?.open
    this.reading = undefined
    if (share === undefined || share.commands === this.commandsBeforeRead) return
    share.inputMs += now - this.readAt
    if (this.commandsBeforeRead > 0) return
    share.firstReadAt = this.readAt
    share.firstDoneAt = now
  }
}
