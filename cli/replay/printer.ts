import { once } from 'node:events'
import type { Writable } from 'node:stream'
import type { Result } from '../../proto/replay/results.js'
import type { Format } from './formats.js'

/**
 * A close can remove millions of orders at one instant. Their lines would not fit in one string,
 * so they wait in pieces of this many characters, outside the heap.
 */
const PIECE_LENGTH = 32 * 1024
const MOST_HELD_PIECES = 16

/** Holds results back until their batch is durable, and then writes them while the output lasts. */
export class Printer {
  private text = ''
  private open: Buffer[] = []
  private sealed: Buffer[] = []
  private started = false
  private fault: NodeJS.ErrnoException | undefined

  constructor(
    private readonly format: Format,
    private readonly output: Writable,
    private readonly beforeWriting: () => void,
  ) {
    output.on('error', (error) => (this.fault ??= error))
  }

  get hasResults(): boolean {
    return this.started
  }

  /** While this holds, the caller must add no more: it closes the batch, and awaits `drained`. */
  get isFull(): boolean {
    return this.open.length >= MOST_HELD_PIECES || this.mustWait
  }

  add(result: Result): void {
    if (this.fault !== undefined) return
    if (!this.started) this.text = this.format.heading
    this.started = true
    this.text += this.format.line(result)
    if (this.text.length >= PIECE_LENGTH) this.endPiece()
  }

  seal(): void {
    if (this.text !== '') this.endPiece()
    this.sealed = this.sealed.concat(this.open)
    this.open = []
  }

  release(): void {
    if (this.sealed.length > 0) this.beforeWriting()
    for (const piece of this.sealed) this.output.write(piece)
    this.sealed = []
  }

  async drained(): Promise<void> {
    // A failure ends the wait too, and `checkOutput` reports it.
    if (this.mustWait) await once(this.output, 'drain').catch(() => undefined)
  }

  /** Throws if results were lost, unless their reader chose to leave. */
  checkOutput(): void {
    if (this.fault !== undefined && this.fault.code !== 'EPIPE') throw this.fault
  }

  private get mustWait(): boolean {
    return this.fault === undefined && this.output.writableNeedDrain
  }

  private endPiece(): void {
    this.open.push(Buffer.from(this.text))
    this.text = ''
  }
}
