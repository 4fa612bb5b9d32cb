/** One connection, as protocol logic sees it: a socket, or a simulator's stand-in. */
export interface Sink {
  /** Bytes written that the operating system has not yet taken. */
  readonly unsentBytes: number
  write(bytes: Buffer): void
  /** Closes once what was written has gone. */
  end(): void
  /** Closes at once. */
  destroy(): void
}

/** A byte stream, whose input can be held back. */
export interface Transport extends Sink {
  /** Stops and restarts input. Either may be called twice running. */
  pause(): void
  resume(): void
}

/** Whatever produces a connection's output. */
export interface OutputSource {
  /** The batch is closing: give up all the output so far, if there is any. */
  seal(): Buffer | undefined
  /** The sealed output has been written. */
  released(): void
  /** The reader fell too far behind, and the transport has been destroyed. */
  overflowed(): void
}

/** Holds a connection's output, and its closing, until the batch that caused them is durable. */
export class Outbox {
  private sealed: Buffer | undefined
  private enlisted = false
  private state: 'open' | 'closing' | 'closeSealed' | 'closed' = 'open'

  constructor(
    private readonly outboxes: Outboxes,
    private readonly transport: Sink,
    private readonly source: OutputSource,
  ) {}

  /** Has the source sealed with the next batch. */
  touch(): void {
    if (this.enlisted) return
    this.enlisted = true
    this.outboxes.enlist(this)
  }

  /** Closes the transport after the output so far. */
  close(): void {
    if (this.state === 'open') this.state = 'closing'
    this.touch()
  }

  /** The transport is gone: nothing more is written. */
  abandon(): void {
    this.state = 'closed'
  }

  seal(): void {
    this.enlisted = false
    this.sealed = this.source.seal()
    if (this.state === 'closing') this.state = 'closeSealed'
  }

  release(maxUnsentBytes: number): void {
    const { sealed, transport } = this
    this.sealed = undefined
    if (this.state === 'closed') return
    if (sealed !== undefined) transport.write(sealed)
    if (transport.unsentBytes > maxUnsentBytes) {
      this.abandon()
      transport.destroy()
      return this.source.overflowed()
    }
    this.source.released()
    if (this.state !== 'closeSealed') return
    this.abandon()
    transport.end()
  }
}

/** A gateway's outboxes that have a part in the open batch, or in the one being committed. */
export class Outboxes {
  private open: Outbox[] = []
  private sealed: Outbox[] = []

  constructor(
    private readonly requestCommit: () => void,
    private readonly maxUnsentBytes: number,
  ) {}

  enlist(outbox: Outbox): void {
    this.open.push(outbox)
    this.requestCommit()
  }

  seal(): void {
    this.sealed = this.open
    this.open = []
    for (const outbox of this.sealed) outbox.seal()
  }

  /** One write for each connection. */
  release(): void {
    for (const outbox of this.sealed) outbox.release(this.maxUnsentBytes)
    this.sealed.length = 0
  }
}
