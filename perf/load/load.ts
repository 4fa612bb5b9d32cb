import { setImmediate } from 'node:timers/promises'
import { BenchError } from '../bench-error.js'
import { latencyHistogram, recordElapsed, type Trial } from '../measurement.js'
import { Script } from './script.js'
import type { Receiver, Session, Traffic } from './session.js'

const SILENCE_MS = 20_000
/** Timers are too coarse to pace the load, and spinning would take a core from the venue. */
const NAP_MS = 0.05
const NEVER_SIGNALLED = new Int32Array(new SharedArrayBuffer(4))
/** A venue this far behind gets no more until it catches up. The wait still counts as latency. */
const MAX_UNANSWERED = 10_000

/** A fixed rate, or as fast as the venue answers with at most `window` requests unanswered. */
export type Pace = { readonly perSecond: number } | { readonly window: number }

export interface LoadRun extends Trial {
  readonly requests: number
  readonly sentBytes: number
  /** When each request was due and was answered, by `performance.now()`. */
  readonly dueAt: Float64Array
  readonly answeredAt: Float64Array
}

/** Sends traffic to a venue, and checks that each request is answered exactly once. */
export class Load<Request> implements Receiver {
  readonly sessions: Session<Request>[]
  marketDataMessages = 0
  private script: Script<Request>
  private dueAt = new Float64Array(0)
  private answeredAt = new Float64Array(0)
  private answers = 0
  private window = 0
  private replies = 0
  /** Bought less sold, as the fills report it. */
  private imbalance = 0
  /** When the bytes being read arrived; 0 between reads. */
  private arrival = 0
  private lastHeard = 0
  private failure: BenchError | undefined
  private wake = (): void => {}

  constructor(
    private readonly traffic: Traffic<Request>,
    connect: (login: string, receiver: Receiver) => Session<Request>,
  ) {
    this.sessions = traffic.logins.map((login) => connect(login, this))
    this.script = new Script(this.sessions, traffic, 0, 0)
  }

  /** How many requests all the runs so far have had. */
  get requests(): number {
    return this.script.firstId + this.script.count
  }

  logOn(): Promise<void> {
    return this.exchange((session) => session.logOn())
  }

  async run(requests: number, pace: Pace): Promise<LoadRun> {
    this.script = new Script(this.sessions, this.traffic, this.requests, requests)
    const dueAt = (this.dueAt = new Float64Array(requests))
    const answeredAt = (this.answeredAt = new Float64Array(requests))
    this.answers = 0
    this.window = 'window' in pace ? pace.window : 0
    const done = this.until(() => this.answers === requests)
    await Promise.all([done, 'window' in pace ? this.fillWindow() : this.sendAt(pace.perSecond)])
    const perSecond = (requests * 1000) / (performance.now() - dueAt[0])
    await this.exchange((session) => session.probe())
    if (this.imbalance !== 0) throw new BenchError('The fills of buys and sells do not balance.')
    const latency = latencyHistogram()
    dueAt.forEach((due, index) => recordElapsed(latency, due, answeredAt[index]))
    return { perSecond, latency, requests, sentBytes: this.script.bytes, dueAt, answeredAt }
  }

  close(): void {
    for (const session of this.sessions) session.close()
  }

  answered(id: number): void {
    const index = id - this.script.firstId
    if (index >= this.script.sent || this.answeredAt[index] !== 0) {
      return this.failed(`Order ${id} was not waiting for an answer`)
    }
    this.answeredAt[index] = this.arrival ||= performance.now()
    this.answers++
  }

  filled(quantity: number): void {
    this.imbalance += quantity
  }

  marketData(): void {
    this.marketDataMessages++
  }

  replied(): void {
    this.replies++
  }

  caughtUp(): void {
    this.lastHeard = this.arrival || performance.now()
    this.arrival = 0
    this.fillWindow()
    this.wake()
  }

  failed(cause: string): void {
    const progress = `${this.answers} of ${this.script.sent}`
    this.failure ??= new BenchError(`${cause}, with ${progress} answered.`)
    this.wake()
  }

  private fillWindow(): void {
    const { script } = this
    const total = Math.min(script.count, this.answers + this.window)
    if (total <= script.sent) return
    this.dueAt.fill(performance.now(), script.sent, total)
    script.sendUpTo(total)
  }

  /** Each request is due at its place in the schedule, however late it really leaves. */
  private async sendAt(perSecond: number): Promise<void> {
    const { script, dueAt } = this
    const gap = 1000 / perSecond
    const start = performance.now()
    while (script.sent < script.count && this.failure === undefined) {
      const due = Math.floor((performance.now() - start) / gap) + 1
      const total = Math.min(due, script.count, this.answers + MAX_UNANSWERED)
      for (let index = script.sent; index < total; index++) dueAt[index] = start + index * gap
      script.sendUpTo(total)
      await setImmediate()
      Atomics.wait(NEVER_SIGNALLED, 0, 0, NAP_MS)
    }
  }

  /** Sends a session message on each connection, and waits for the replies. */
  private exchange(send: (session: Session<Request>) => void): Promise<void> {
    this.replies = 0
    this.sessions.forEach(send)
    return this.until(() => this.replies >= this.sessions.length)
  }

  private until(done: () => boolean): Promise<void> {
    return new Promise((resolve, reject) => {
      this.lastHeard = performance.now()
      const watch = setInterval(() => {
        if (performance.now() - this.lastHeard > SILENCE_MS) this.failed('The venue fell silent')
      }, SILENCE_MS / 4)
      this.wake = () => {
        if (this.failure === undefined && !done()) return
        clearInterval(watch)
        this.wake = () => {}
        if (this.failure === undefined) resolve()
        else reject(this.failure)
      }
      this.wake()
    })
  }
}
