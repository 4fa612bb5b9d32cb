import type { Session, Traffic } from './session.js'

/** A WebSocket frame must stay under the venue's limit on a message's size. */
const MAX_WRITE_BYTES = 32 * 1024

/** A run's requests, all encoded beforehand, so that sending them is only a write. */
export class Script<Request> {
  sent = 0
  readonly bytes: number
  private readonly senders: Uint8Array
  /** Where each request ends in its sender's buffer. */
  private readonly ends: Uint32Array
  private readonly buffers: Buffer[]
  private readonly written: number[]
  private readonly released: number[]

  constructor(
    private readonly sessions: readonly Session<Request>[],
    traffic: Traffic<Request>,
    readonly firstId: number,
    readonly count: number,
  ) {
    this.senders = new Uint8Array(count)
    this.ends = new Uint32Array(count)
    for (let index = 0; index < count; index++) {
      const [sender, request] = traffic.next(firstId + index)
      this.senders[index] = sender
      this.ends[index] = sessions[sender].encode(request, firstId + index)
    }
    this.buffers = sessions.map((session) => session.take())
    this.bytes = this.buffers.reduce((total, { length }) => total + length, 0)
    this.written = sessions.map(() => 0)
    this.released = sessions.map(() => 0)
  }

  /** Sends requests until `total` have gone, in as few writes as it can. */
  sendUpTo(total: number): void {
    for (; this.sent < total; this.sent++) {
      const sender = this.senders[this.sent]
      this.released[sender] = this.ends[this.sent]
      if (this.released[sender] - this.written[sender] > MAX_WRITE_BYTES) this.write(sender)
    }
    for (let sender = 0; sender < this.sessions.length; sender++) this.write(sender)
  }

  private write(sender: number): void {
    const { written, released } = this
    if (written[sender] === released[sender]) return
    this.sessions[sender].send(this.buffers[sender].subarray(written[sender], released[sender]))
    written[sender] = released[sender]
  }
}
