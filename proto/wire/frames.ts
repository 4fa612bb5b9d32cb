// Encodes and decodes the frames of cierzo.proto, in Node or a browser. 64-bit fields are numbers.
import type { Writer } from 'protobufjs/minimal.js'
import { cierzo } from './generated/codec.js'
import type { ClientFrame, ServerFrame, ServerMessage } from './generated/messages.js'

/** A message to send: any field may be left out. */
export type Draft<Message> = Message extends readonly (infer Item)[]
  ? readonly Draft<Item>[]
  : Message extends object
    ? { readonly [Field in Exclude<keyof Message, 'body'>]?: Draft<Message[Field]> }
    : Message

interface Codec<Message> {
  encode(message: Draft<Message>, writer?: Writer): Writer
  decode(bytes: Uint8Array): Message
}

const { v1 } = cierzo as {
  v1: { ClientFrame: Codec<ClientFrame>; ServerFrame: Codec<ServerFrame> }
}

export function encodeClientFrame(frame: Draft<ClientFrame>): Uint8Array {
  return v1.ClientFrame.encode(frame).finish()
}

/** Throws if the bytes are no frame. Fields at their default are inherited, so a spread skips them. */
export function decodeClientFrame(bytes: Uint8Array): ClientFrame {
  return v1.ClientFrame.decode(bytes)
}

/** Encoded frames joined end to end are one frame, with all their messages. */
export function encodeServerFrame(frame: Draft<ServerFrame>): Uint8Array {
  return v1.ServerFrame.encode(frame).finish()
}

/** As `decodeClientFrame`. */
export function decodeServerFrame(bytes: Uint8Array): ServerFrame {
  return v1.ServerFrame.decode(bytes)
}

/** Adds a message to the frame that the writer holds. */
export function appendServerMessage(writer: Writer, message: Draft<ServerMessage>): void {
  v1.ServerFrame.encode({ messages: [message] }, writer)
}
