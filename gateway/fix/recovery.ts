import type { Sequencer } from '../../core/sequencer.js'
import type { Link } from './link.js'
import type { Login } from './login.js'
import type { MarketData } from './market-data/market-data.js'
import type { Sender } from './sender.js'
import { bodyOf } from './stored.js'

/** What one batch may read from the journal and add to the output, so that others keep trading. */
const CHUNK_MESSAGES = 500
const CHUNK_BYTES = 256 * 1024

interface Resend {
  /** The first number not yet resent or gap-filled. */
  next: number
  readonly last: number
  whenDone: (() => void) | undefined
}

/** Serves resends, and then whatever was held back, a chunk in each batch. */
export class Recovery {
  /** Counts the chunks sent: a client that takes them is alive, though its input waits. */
  progress = 0
  private resend: Resend | undefined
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
  ) {
    this.chunkBytes = Math.min(CHUNK_BYTES, maxUnsentBytes / 2)
  }

  /** Whether the client's later messages must wait. */
  get blocksInput(): boolean {
    return this.resend !== undefined || this.owed > 0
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

  /** Runs the task when the resend in progress ends, or now if there is none. */
  afterResend(task: () => void): void {
    if (this.resend === undefined) task()
    else this.resend.whenDone = task
  }

  /** Goes on if there is work, and the client has read enough. Only what is durable can be read. */
  wake(): void {
    if (this.scheduled || this.stopped || !this.isBehind) return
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
    if (this.resend === undefined) this.sendWaiting()
    else this.resendSome(this.resend)
    if (!this.blocksInput) this.link.readOn()
    this.wake()
  }

  private resendSome(resend: Resend): void {
    const { login, sender } = this
    const entries = login.readSent(resend.next, resend.last, CHUNK_MESSAGES)
    for (const entry of entries) {
      if (this.link.backlogBytes >= this.chunkBytes) return
      const number = login.numberAt(entry.position)
      if (number > resend.next) sender.gapFill(resend.next, number)
      sender.resend(number, bodyOf(entry), entry.stamp)
      resend.next = number + 1
    }
    if (entries.length === CHUNK_MESSAGES) return
    if (resend.next <= resend.last) sender.gapFill(resend.next, resend.last + 1)
    this.resend = undefined
    this.owed = login.waiting.count
    resend.whenDone?.()
    this.marketData.resume()
  }

  private sendWaiting(): void {
    const { login } = this
    const before = login.waiting.count
    for (const { entry, mayHaveBeenSeen } of login.waiting.take(CHUNK_MESSAGES)) {
      this.sender.application(bodyOf(entry), mayHaveBeenSeen)
      if (this.link.backlogBytes >= this.chunkBytes) break
    }
    this.owed -= before - login.waiting.count
  }
}
