// One stream's entries in one batch. Most take a single word: the offset of their event. An entry
// follows the one before it and has the same stamp, unless a marker ahead of it says otherwise.
import { ByteReader, ByteWriter } from './bytes.js'

/** In place of an event's offset: the entry's own bytes follow. */
export const OWN_BYTES = -1
/** The same, in a stream whose latest entry also stays in memory. */
export const KEPT_BYTES = -2
const NEW_STAMP = -3
const SKIPPED_POSITIONS = -4

export interface RunEntry {
  readonly position: number
  readonly stamp: number
  readonly offset: number
  readonly bytes: Buffer | undefined
}

export class RunWriter {
  private readonly out = new ByteWriter(256)
  private stamp = 0

  /** `skipped` counts the positions between this entry and the one before, or the run's base. */
  add(skipped: number, stamp: number, offset: number): void {
    const { out } = this
    if (skipped !== 0) {
      out.int(SKIPPED_POSITIONS)
      out.int(skipped)
    }
    if (stamp !== this.stamp) {
      out.int(NEW_STAMP)
      out.long((this.stamp = stamp))
    }
    out.int(offset)
  }

  /** For the entry just added. */
  addBytes(bytes: Uint8Array): void {
    this.out.block(bytes)
  }

  /** Writes the run, and starts another. */
  moveTo(batch: ByteWriter): void {
    batch.block(this.out.written)
    this.out.length = 0
    this.stamp = 0
  }
}

/** `base` is the stream's position before the batch. */
export function* readRun(run: Buffer, base: number): Generator<RunEntry> {
  let position = base
  let stamp = 0
  for (const input = new ByteReader(run); !input.done;) {
    const offset = input.int()
    if (offset === SKIPPED_POSITIONS) position += input.int()
    else if (offset === NEW_STAMP) stamp = input.long()
    else
      yield { position: ++position, stamp, offset, bytes: offset < 0 ? input.block() : undefined }
  }
}
