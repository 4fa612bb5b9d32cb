const MAX_BYTES = 1024 * 1024
const MAX_MESSAGES = 4096

/** Stands for a message that was acted on when it came: only its number is still to be counted. */
export const ALREADY_HANDLED = Buffer.alloc(0)

/**
 * Messages that came ahead of a gap. When it is full, more are dropped: the ResendRequest is
 * open-ended, so the client sends them again.
 */
export class EarlyMessages {
  private readonly messages = new Map<number, Buffer>()
  private bytes = 0

  get isEmpty(): boolean {
    return this.messages.size === 0
  }

  keep(number: number, message: Buffer): void {
    const full = this.messages.size >= MAX_MESSAGES || this.bytes + message.length > MAX_BYTES
    if (full || this.messages.has(number)) return
    this.messages.set(number, message)
    this.bytes += message.length
  }

  take(number: number): Buffer | undefined {
    const message = this.messages.get(number)
    this.messages.delete(number)
    this.bytes -= message?.length ?? 0
    return message
  }

  /** Forgets the messages numbered from `first` up to but not including `end`. */
  discard(first: number, end: number): void {
    if (end - first < this.messages.size) {
      for (let number = first; number < end; number++) this.take(number)
    } else {
      for (const number of this.messages.keys()) if (number < end) this.take(number)
    }
  }
}
