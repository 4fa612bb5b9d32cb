import type { Sequencer } from '../../../core/sequencer.js'
import { isArchiveFault } from '../../../persistence/archive/fault.js'
import { agentOf, type Body, bodyOf } from '../logins/body.js'
import type { Login } from '../logins/login.js'
import type { MarketData } from '../market-data/market-data.js'
import type { Link } from './link.js'
import type { Sender } from './sender.js'

/** What one batch may read from the journal and add to the output, so that others keep trading. */
const CHUNK_MESSAGES = 500
const CHUNK_BYTES = 256 * 1024

/** An answer of many messages, made as they are needed. It may give nothing, to show work done. */
export type Answer = Iterator<Body | undefined, void>

interface Resend {
  /** The first number not yet resent or gap-filled. */
  next: number
  readonly last: number
  whenDone: (() => void) | undefined
}

/** Serves resends, then whatever was held back, and then a long answer, a chunk in each batch. */
export class Recovery {
  /** Counts the chunks sent: a client that takes them is alive, though its input waits. */
  progress = 0
  private resend: Resend | undefined
  private answer: Answer | undefined
  /** How many waiting messages must go out before input is read again. */
  private owed = 0
  private scheduled = false
  private stopped = false
  private readonly chunkBytes: number

  constructor(
    private readonly sequencer: Sequencer,
    private readonly link: Link,
    private readonly login: Login,
    private readonly sender: Sender,
    private readonly marketData: MarketData,
    maxUnsentBytes: number,
    private readonly onArchiveFault: (error: Error) => void,
  ) {
    this.chunkBytes = Math.min(CHUNK_BYTES, maxUnsentBytes / 2)
  }

  /** Whether the client's later messages must wait. */
  get blocksInput(): boolean {
    return this.resend !== undefined || this.owed > 0 || this.answer !== undefined
  }

  /** Whether new reports must queue behind older output. */
  get isBehind(): boolean {
    return this.resend !== undefined || this.login.waiting.count > 0
  }

  /** Starts on the messages that waited for this Logon. */
  catchUp(): void {
    this.owed = this.login.waiting.count
    this.wake()
  }

  /** Starts to resend the numbers from `first` to `last`, all of which have been used. */
  startResend(first: number, last: number): void {
    this.resend = { next: first, last, whenDone: undefined }
    this.marketData.pause()
    this.wake()
  }

  /** Starts on an answer. Input waits for its end, so there is only ever one. */
  startAnswer(answer: Answer): void {
    this.answer = answer
    this.wake()
  }

  /** Runs the task when the resend in progress ends, or now if there is none. */
  afterResend(task: () => void): void {
    if (this.resend === undefined) task()
    else this.resend.whenDone = task
  }

  /** Goes on if there is work, and the client has read enough. Only what is durable can be read. */
  wake(): void {
    if (this.scheduled || this.stopped || (!this.isBehind && this.answer === undefined)) return
    if (this.link.backlogBytes >= this.chunkBytes) return
    this.scheduled = true
    this.sequencer.whenDurable(() => this.sendChunk())
  }

  stop(): void {
    this.stopped = true
  }

  private sendChunk(): void {
    this.scheduled = false
    if (this.stopped) return
    this.progress++
    try {
      if (this.resend !== undefined) this.resendSome(this.resend)
      else if (this.isBehind) this.sendWaiting()
      else if (this.answer !== undefined) this.answerSome(this.answer)
    } catch (error) {
      if (!isArchiveFault(error)) throw error
      return this.onArchiveFault(error)
    }
    if (!this.blocksInput) this.link.readOn()
    this.wake()
  }

  private resendSome(resend: Resend): void {
    const { login, sender } = this
    const entries = login.readSent(resend.next, resend.last, CHUNK_MESSAGES)
    for (const entry of entries) {
      if (this.link.backlogBytes >= this.chunkBytes) return
      const number = login.numberAt(entry.position)
      const body = bodyOf(entry)
      const visible = login.grant.covers(agentOf(body))
      if (number > resend.next) sender.gapFill(resend.next, number)
      if (visible) sender.resend(number, body, entry.stamp)
      else sender.gapFill(number, number + 1)
      resend.next = number + 1
    }
    if (entries.length === CHUNK_MESSAGES) return
    if (resend.next <= resend.last) sender.gapFill(resend.next, resend.last + 1)
    this.resend = undefined
    this.owed = login.waiting.count
    resend.whenDone?.()
    this.marketData.resume()
  }

  private answerSome(answer: Answer): void {
    for (let count = 0; count < CHUNK_MESSAGES; count++) {
      if (this.link.backlogBytes >= this.chunkBytes) return
      const step = answer.next()
      if (step.done) {
        this.answer = undefined
        return
      }
      if (step.value !== undefined) this.sender.application(step.value)
    }
  }

  private sendWaiting(): void {
    const { login } = this
    const before = login.waiting.count
    for (const { entry, mayHaveBeenSeen } of login.waiting.take(CHUNK_MESSAGES)) {
      const body = bodyOf(entry)
      if (login.grant.covers(agentOf(body))) this.sender.application(body, mayHaveBeenSeen)
      if (this.link.backlogBytes >= this.chunkBytes) break
    }
    this.owed -= before - login.waiting.count
  }
}
