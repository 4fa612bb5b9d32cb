import protobuf from 'protobufjs/minimal.js'
import type { PrivateEvent } from '../../core/events.js'
import type { Instant } from '../../core/units.js'
import { appendServerMessage, type Draft } from '../../proto/wire/frames.js'
import type { ServerMessage } from '../../proto/wire/generated/messages.js'
import { appendEvent } from './events.js'

/** A buffer that one large batch made larger than this is not kept. */
const KEPT_BYTES = 256 * 1024

/** The frame that a connection will get for the open batch. */
export class Output {
  private writer = protobuf.Writer.create()

  /** `onStart` is called when a frame gets its first message. */
  constructor(private readonly onStart: () => void) {}

  get length(): number {
    return this.writer.len
  }

  send(message: Draft<ServerMessage>): void {
    appendServerMessage(this.open(), message)
  }

  sendEvent(ref: number, event: PrivateEvent, time: Instant): void {
    appendEvent(this.open(), ref, event, time)
  }

  /** Adds the messages of a frame that is already encoded. */
  sendEncoded(frame: Uint8Array): void {
    this.open().raw(frame)
  }

  take(): Buffer | undefined {
    if (this.length === 0) return undefined
    const { buffer, byteOffset, length } = this.writer.finish()
    if (length > KEPT_BYTES) this.writer = protobuf.Writer.create()
    else this.writer.reset()
    return Buffer.from(buffer, byteOffset, length)
  }

  private open(): protobuf.Writer {
    if (this.length === 0) this.onStart()
    return this.writer
  }
}
