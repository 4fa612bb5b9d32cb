import protobuf, { type Reader } from 'protobufjs/minimal.js'
import { WebSocket } from 'ws'
import { decodeServerFrame, encodeClientFrame } from '../../proto/wire/frames.js'
import type { OrderRequest } from './requests.js'
import type { Receiver, Session } from './session.js'

const HEARTBEAT_SECONDS = 60
/** An order's ref is its id plus this; the ref of a logon or a probe is just below. */
const FIRST_ORDER_REF = 2
const SESSION_REF = 1

// Numbers from cierzo.proto.
const SIDES = { buy: 1, sell: 2 } as const
const MESSAGE = { ref: 1, event: 2, heartbeat: 5, loggedOn: 16, caughtUp: 18 }
const EVENT = { accepted: 4, filled: 6 }
const FILLED = { order: 1, quantity: 5 }
const ORDER_SIDE = 5

/** Sends orders over WebSocket, and skips through the answers without decoding them. */
export class WsSession implements Session<OrderRequest> {
  private readonly socket: WebSocket
  private encoded: Uint8Array[] = []
  private length = 0

  constructor(
    port: number,
    private readonly login: string,
    private readonly receiver: Receiver,
  ) {
    // A mask of zeros spares the client a pass over each frame. The venue still makes its own.
    const generateMask = (mask: Buffer): void => void mask.fill(0)
    this.socket = new WebSocket(`ws://127.0.0.1:${port}`, { generateMask })
    this.socket.on('message', (frame: Buffer) => this.read(frame))
    this.socket.on('error', (error) => receiver.failed(`${login}: ${error.message}`))
    this.socket.on('close', () => receiver.failed(`${login} was disconnected`))
  }

  logOn(): void {
    const logon = { login: this.login, heartbeatSeconds: HEARTBEAT_SECONDS }
    const frame = encodeClientFrame({ requests: [{ ref: SESSION_REF, logon }] })
    this.socket.once('open', () => this.socket.send(frame))
  }

  probe(): void {
    this.socket.send(encodeClientFrame({ requests: [{ ref: SESSION_REF, heartbeat: {} }] }))
  }

  encode({ product, side, price, quantity }: OrderRequest, id: number): number {
    const order = { id: String(id), product, side: SIDES[side], price, quantity }
    const frame = encodeClientFrame({ requests: [{ ref: id + FIRST_ORDER_REF, order }] })
    this.encoded.push(frame)
    return (this.length += frame.length)
  }

  take(): Buffer {
    const bytes = Buffer.concat(this.encoded)
    this.encoded = []
    this.length = 0
    return bytes
  }

  /** Frames joined end to end are one frame. */
  send(bytes: Buffer): void {
    this.socket.send(bytes)
  }

  close(): void {
    this.socket.terminate()
  }

  private read(frame: Buffer): void {
    const reader = protobuf.Reader.create(frame)
    while (reader.pos < reader.len) {
      const start = reader.pos
      reader.uint32()
      const end = endOfField(reader)
      if (!this.count(reader, end)) {
        const [message] = decodeServerFrame(frame.subarray(start, end)).messages
        return this.receiver.failed(`Unexpected ${JSON.stringify(message)}`)
      }
      reader.pos = end
    }
    this.receiver.caughtUp()
  }

  /** Gives whether the message is one that a run should bring. */
  private count(reader: Reader, end: number): boolean {
    const ref = seek(reader, end, MESSAGE.ref) ? reader.uint32() : 0
    if (seek(reader, end, MESSAGE.event)) return this.event(reader, endOfField(reader), ref)
    if (seek(reader, end, MESSAGE.caughtUp)) return true
    if (!seek(reader, end, MESSAGE.heartbeat) && !seek(reader, end, MESSAGE.loggedOn)) return false
    if (ref === SESSION_REF) this.receiver.replied()
    return true
  }

  private event(reader: Reader, end: number, ref: number): boolean {
    if (seek(reader, end, EVENT.accepted)) {
      this.receiver.answered(ref - FIRST_ORDER_REF)
      return true
    }
    if (!seek(reader, end, EVENT.filled)) return false
    reader.uint32()
    if (!seek(reader, end, FILLED.order)) return false
    const orderEnd = endOfField(reader)
    const buys = seek(reader, orderEnd, ORDER_SIDE) && reader.uint32() === SIDES.buy
    reader.pos = orderEnd
    if (!seek(reader, end, FILLED.quantity)) return false
    this.receiver.filled(buys ? reader.sint32() : -reader.sint32())
    return true
  }
}

function endOfField(reader: Reader): number {
  const length = reader.uint32()
  return reader.pos + length
}

/** Moves on to a field's value. If there is none before `end`, the reader stays where it was. */
function seek(reader: Reader, end: number, field: number): boolean {
  const start = reader.pos
  while (reader.pos < end) {
    const tag = reader.uint32()
    if (tag >>> 3 === field) return true
    reader.skipType(tag & 7)
  }
  reader.pos = start
  return false
}
