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

/** Holds results back until their batch is durable, and then writes them. */
export class Printer {
  private text = ''
  private open: Buffer[] = []
  private sealed: Buffer[] = []
  private started = false

  constructor(
    private readonly format: Format,
    private readonly output: Writable,
    private readonly beforeWriting: () => void,
  ) {}

  get hasResults(): boolean {
    return this.started
  }

  /** While this holds, the caller must add no more: it closes the batch, and awaits `drained`. */
  get isFull(): boolean {
    return this.open.length >= MOST_HELD_PIECES || this.output.writableNeedDrain
  }

  add(result: Result): void {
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
    if (this.output.writableNeedDrain) await once(this.output, 'drain')
  }

  private endPiece(): void {
    this.open.push(Buffer.from(this.text))
    this.text = ''
  }
}
