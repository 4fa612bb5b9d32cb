import type { FixMessage } from '../../proto/fix/message.js'
import * as Tag from '../../proto/fix/tags.js'
import { BenchError } from '../bench-error.js'
import { latencyHistogram, recordElapsed, type Trial } from '../measurement.js'
import { liquibookInsert } from '../workloads/liquibook.js'
import { PRODUCT, seededRandom } from '../workloads/workload.js'
import { Connection, type Receiver } from './connection.js'
import { LOGINS } from './venues.js'

const SILENCE_MS = 20_000
/** Longer than any run, so that no heartbeat falls due. */
const HEARTBEAT_SECONDS = 300

/** Sends liquibook's orders to a venue, and checks that each is accepted exactly once. */
export class Load implements Receiver {
  private readonly connections: Connection[]
  private readonly random = seededRandom()
  /** When each order left, by its ClOrdID; NaN once it is answered. */
  private readonly sentAt: Float64Array
  private latency = latencyHistogram()
  private sent = 0
  private answered = 0
  private goal = 0
  private window = 0
  private sessionReplies = 0
  /** Bought less sold, as the fills report it. */
  private imbalance = 0
  private failure: BenchError | undefined
  private wake = (): void => {}

  /** `capacity` is how many orders all the runs will send. */
  constructor(port: number, capacity: number) {
    this.sentAt = new Float64Array(capacity).fill(NaN)
    this.connections = LOGINS.map((login) => new Connection(port, login, this))
  }

  logOn(): Promise<void> {
    return this.exchange((connection) => {
      const logon = connection.begin('A').integer(Tag.EncryptMethod, 0)
      logon.integer(Tag.HeartBtInt, HEARTBEAT_SECONDS).end()
    })
  }

  /** Sends `orders` more, with at most `window` unanswered at any time. */
  async run(orders: number, window: number): Promise<Trial> {
    this.goal += orders
    this.window = window
    this.latency = latencyHistogram()
    const start = performance.now()
    this.send()
    await this.until(() => this.answered === this.goal)
    const perSecond = (orders * 1000) / (performance.now() - start)
    // The answer to a TestRequest comes after any report that is still on its way.
    await this.exchange((connection) => connection.begin('1').text(Tag.TestReqID, 'END').end())
    if (this.imbalance !== 0) throw new BenchError('The fills of buys and sells do not balance.')
    return { perSecond, latency: this.latency }
  }

  close(): void {
    for (const connection of this.connections) connection.close()
  }

  message(message: FixMessage): void {
    const report = message.type === '8' ? message.char(Tag.ExecType) : ''
    if (report === '0') {
      this.acknowledge(message.count(Tag.ClOrdID))
    } else if (report === 'F') {
      this.imbalance += message.quantity(Tag.LastQty) * (message.char(Tag.Side) === '1' ? 1 : -1)
    } else if (message.type === 'A' || message.type === '0') {
      this.sessionReplies++
    } else {
      this.failed(`Unexpected ${message.copy().toString('latin1').replaceAll('\x01', '|')}`)
    }
  }

  caughtUp(): void {
    this.send()
    this.wake()
  }

  failed(cause: string): void {
    this.failure ??= new BenchError(`${cause}, with ${this.answered} of ${this.sent} answered.`)
    this.wake()
  }

  private acknowledge(id: number): void {
    const sentAt = this.sentAt[id] ?? NaN
    if (Number.isNaN(sentAt)) return this.failed(`Order ${id} was not waiting for an answer`)
    recordElapsed(this.latency, sentAt, performance.now())
    this.sentAt[id] = NaN
    this.answered++
  }

  private send(): void {
    const last = Math.min(this.goal, this.answered + this.window)
    if (this.sent >= last) return
    const now = Date.now()
    this.sentAt.fill(performance.now(), this.sent, last)
    for (; this.sent < last; this.sent++) {
      const { side, price, quantity } = liquibookInsert(this.sent, this.random)
      const order = this.connections[side === 'buy' ? 0 : 1].begin('D', now)
      order.integer(Tag.ClOrdID, this.sent).text(Tag.Symbol, PRODUCT)
      order.text(Tag.Side, side === 'buy' ? '1' : '2').integer(Tag.OrderQty, quantity)
      order.text(Tag.OrdType, '2').price(Tag.Price, price).timestamp(Tag.TransactTime, now).end()
    }
    for (const connection of this.connections) connection.flush()
  }

  /** Sends a session message on each connection, and waits for the replies. */
  private exchange(write: (connection: Connection) => void): Promise<void> {
    this.sessionReplies = 0
    for (const connection of this.connections) {
      write(connection)
      connection.flush()
    }
    return this.until(() => this.sessionReplies >= this.connections.length)
  }

  private until(done: () => boolean): Promise<void> {
    return new Promise((resolve, reject) => {
      const silence = setTimeout(() => this.failed('The venue fell silent'), SILENCE_MS)
      this.wake = () => {
        if (this.failure === undefined && !done()) {
          silence.refresh()
          return
        }
        clearTimeout(silence)
        this.wake = () => {}
        if (this.failure === undefined) resolve()
        else reject(this.failure)
      }
      this.wake()
    })
  }
}
