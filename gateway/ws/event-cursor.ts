import type { PrivateEvent } from '../../core/events.js'
import type { Sequencer } from '../../core/sequencer.js'
import type { Instant } from '../../core/units.js'
import type { EventStream } from '../../persistence/streams/agents.js'
import type { TraderCommand } from './commands.js'
import type { Output } from './output.js'

/** A replay sends at most this many events a batch, so that others are served in between. */
const REPLAY_EVENTS = 250
/** The most answers that may wait behind a replay. */
const MAX_WAITING_ANSWERS = 100_000

function answers(event: PrivateEvent, command: TraderCommand): boolean {
  switch (event.type) {
    case 'accepted':
    case 'replaced':
      return command.type === 'order' && event.order.id === command.id
    case 'removed':
      return command.type === 'cancel' && event.requestLogin === command.login
    case 'rejected':
      return event.command === command
    case 'answered':
      return event.request === command
    default:
      return false
  }
}

/**
 * One connection's place in one agent's stream. Only the event numbered `next` is ever sent,
 * whether it comes from the journal or from the market, so none can be lost or doubled.
 */
export class EventCursor {
  private next: number
  /** The agent's latest event at the logon, until the client has been told that it has it. */
  private target: number | undefined
  private command: TraderCommand | undefined
  private ref = 0
  /** By sequence, the refs of answers that the replay has yet to reach. */
  private readonly waitingRefs = new Map<number, number>()

  constructor(
    readonly agent: string,
    private readonly stream: EventStream<PrivateEvent>,
    private readonly output: Output,
    held: number,
  ) {
    this.next = held + 1
    this.target = stream.position
  }

  get isBehind(): boolean {
    return this.next <= this.stream.position
  }

  get isFull(): boolean {
    return this.waitingRefs.size >= MAX_WAITING_ANSWERS
  }

  /** Submits the command, and marks the event that answers it with `ref`. */
  submit(sequencer: Sequencer, command: TraderCommand, ref: number): void {
    this.command = command
    this.ref = ref
    sequencer.submit(command)
    this.command = undefined
  }

  onEvent(event: PrivateEvent, time: Instant): void {
    const ref = this.command !== undefined && answers(event, this.command) ? this.ref : 0
    if (event.sequence === this.next) {
      this.next++
      this.output.sendEvent(ref, event, time)
    } else if (ref !== 0) {
      this.waitingRefs.set(event.sequence, ref)
    }
  }

  /** Sends some of the stored events that the client lacks, until the frame passes `bytes`. */
  replay(bytes: number): void {
    for (const { event, time } of this.stream.read(this.next, REPLAY_EVENTS)) {
      this.output.sendEvent(this.waitingRefs.get(this.next) ?? 0, event, time)
      this.waitingRefs.delete(this.next++)
      this.announceIfCaughtUp()
      if (this.output.length > bytes) return
    }
  }

  announceIfCaughtUp(): void {
    if (this.target === undefined || this.next <= this.target) return
    this.output.send({ caughtUp: { agent: this.agent, sequence: this.next - 1 } })
    this.target = undefined
  }
}
