import { layoutOf, type Layout } from './dictionary.js'
import { FieldTable } from './field-table.js'
import { Fields } from './fields.js'
import * as Tag from './tags.js'

/** One message, read where it lies. It is reused: what it gives is good until the next `parse`. */
export class FixMessage extends Fields {
  /** MsgType (35). */
  type = ''
  private start = 0
  private end = 0

  constructor() {
    super(new FieldTable())
  }

  /** Reads a frame that a `Framer` found, or a `copy`. Returns false if it is garbled. */
  parse(bytes: Buffer, start = 0, end = bytes.length): boolean {
    if (!this.table.fill(bytes, start, end) || this.indexOf(Tag.MsgType) !== 2) return false
    const { starts, ends } = this.table
    this.start = start
    this.end = end
    this.type = ends[2] - starts[2] === 1 ? this.char(Tag.MsgType) : this.name(Tag.MsgType)
    return true
  }

  /** The message's bytes, to keep. */
  copy(): Buffer {
    return Buffer.from(this.table.bytes.subarray(this.start, this.end))
  }

  protected indexOf(tag: number): number {
    return this.table.indexOf(tag)
  }

  protected layout(): Layout | undefined {
    return layoutOf(this.type)
  }
}
