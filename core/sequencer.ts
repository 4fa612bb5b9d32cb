import type { MarketDay } from './calendar/market-day.js'
import { type Draw, RandomCloses } from './calls/random-closes.js'
import type { Command } from './commands.js'
import type { MarketEvent } from './events.js'
import type { Market } from './market.js'
import type { Instant } from './units.js'

export interface MarketClock {
  now(): Instant
  dayAt(time: Instant): MarketDay
}

/** Collects a batch and stores it whole or not at all. */
export interface BatchJournal {
  recordCommand(command: Command, time: Instant): void
  recordEvent(event: MarketEvent, time: Instant): void
  /** Stores what was recorded. It is durable on return, or when a returned promise resolves. */
  commit(): Promise<void> | undefined
  /** Whether a commit is so late that the next batch should grow no more. */
  readonly isCongested?: boolean
}

/** A gateway's part in each batch. It sends nothing that it has not sealed and been let release. */
export interface Participant {
  /** Hears an event just after it is recorded. It must not submit commands from here. */
  onEvent(event: MarketEvent, time: Instant): void
  /** The batch is closing: set aside the output produced so far. */
  seal(): void
  /** The sealed batch is durable: send what was set aside. */
  release(): void
}

/** Is told how each batch goes, so as to measure it. It changes nothing. */
export interface BatchObserver {
  applying(command: Command): void
  heard(event: MarketEvent): void
  applied(): void
  closing(): void
  stored(): void
  released(): void
}

export interface SequencerParts {
  readonly market: Market
  readonly clock: MarketClock
  readonly journal: BatchJournal
  /** Runs the task once the input that has already arrived is handled. */
  readonly defer: (task: () => void) => void
  /** Memory is now ahead of the journal, so the caller must stop the process. */
  readonly onFailure: (error: unknown) => void
  /** For random closes. Without it every call runs to its stated end. */
  readonly draw?: Draw
  readonly observer?: BatchObserver
}

/** The one way into the market: stamps each command, journals it, and commits in batches. */
export class Sequencer {
  readonly market: Market
  private readonly participants: Participant[] = []
  private readonly randomCloses: RandomCloses
  private waiting: (() => void)[] = []
  private wanted = false
  private committing = false
  private failed = false

  constructor(private readonly parts: SequencerParts) {
    this.market = parts.market
    this.randomCloses = new RandomCloses(parts.draw)
    this.market.listen((event, time) => {
      parts.journal.recordEvent(event, time)
      parts.observer?.heard(event)
      for (const participant of this.participants) participant.onEvent(event, time)
    })
  }

  /** While this holds, gateways hold input back. It ends with the commit in progress. */
  get isCongested(): boolean {
    return this.committing && this.parts.journal.isCongested === true
  }

  join(participant: Participant): void {
    this.participants.push(participant)
  }

  /** Applies a command now. Participants hear its events before this returns. */
  submit(command: Command): void {
    const time = this.now()
    if (time >= this.market.dayEnd) this.openDaysUpTo(time)
    this.closeCallsUpTo(time)
    this.apply(command, time)
  }

  /** Applies a command at the market's last time, ahead of any timers missed since. */
  submitBeforeTimers(command: Command): void {
    this.apply(command, this.market.time)
  }

  /** Lets whatever has fallen due happen. Journals nothing if nothing has. */
  tick(): void {
    const { market, randomCloses } = this
    const drawn = randomCloses.arePending(market.view) ? randomCloses.earliest : undefined
    if (this.now() >= Math.min(market.nextDue, drawn?.at ?? Infinity)) this.submit({ type: 'tick' })
  }

  /** Market time, which never decreases, whatever the clock does. */
  now(): Instant {
    return Math.max(this.parts.clock.now(), this.market.time)
  }

  /** Asks for a batch, for output or state that came from no command. */
  requestCommit(): void {
    if (this.wanted) return
    this.wanted = true
    if (!this.committing) this.parts.defer(this.commit)
  }

  /** Runs the task once everything so far is durable and released. */
  whenDurable(task: () => void): void {
    this.waiting.push(task)
    this.requestCommit()
  }

  private openDaysUpTo(time: Instant): void {
    const { clock } = this.parts
    while (time >= this.market.dayEnd) {
      this.closeCallsUpTo(this.market.dayEnd)
      // A new market starts on the clock's day. After that no day is skipped.
      const day = clock.dayAt(this.market.dayEnd === 0 ? time : this.market.dayEnd)
      this.apply({ type: 'day', ...day }, day.start)
    }
  }

  /** Goes from one timer to the next, since any of them may open a call that closes before `time`. */
  private closeCallsUpTo(time: Instant): void {
    const { market, randomCloses } = this
    while (randomCloses.arePending(market.view) && !this.failed) {
      const { nextDue } = market.view.agenda
      const { earliest } = randomCloses
      const drawn = earliest !== undefined && earliest.at < nextDue ? earliest : undefined
      const at = drawn?.at ?? nextDue
      if (at > time) return
      this.apply(drawn?.command ?? { type: 'tick' }, Math.max(at, market.time))
    }
  }

  private apply(command: Command, time: Instant): void {
    if (this.failed) return
    try {
      this.parts.observer?.applying(command)
      this.parts.journal.recordCommand(command, time)
      this.market.apply(command, time)
      this.parts.observer?.applied()
      this.requestCommit()
    } catch (error) {
      this.fail(error)
    }
  }

  private readonly commit = (): void => {
    if (this.failed) return
    try {
      this.committing = true
      this.parts.observer?.closing()
      for (const participant of this.participants) participant.seal()
      const tasks = this.waiting
      this.waiting = []
      this.wanted = false
      const pending = this.parts.journal.commit()
      if (pending === undefined) this.release(tasks)
      else pending.then(() => this.release(tasks)).catch((error: unknown) => this.fail(error))
    } catch (error) {
      this.fail(error)
    }
  }

  private release(tasks: readonly (() => void)[]): void {
    this.parts.observer?.stored()
    for (const participant of this.participants) participant.release()
    this.parts.observer?.released()
    for (const task of tasks) task()
    this.committing = false
    if (this.wanted) this.parts.defer(this.commit)
  }

  private fail(error: unknown): void {
    this.failed = true
    this.parts.onFailure(error)
  }
}
