import { isOrderReport } from '../../core/events.js'
import type { StreamEntry } from '../../persistence/streams.js'
import { SOH } from '../../proto/fix/bytes.js'
import * as Tag from '../../proto/fix/tags.js'
import { FixWriter } from '../../proto/fix/writer.js'
import { reportType, writeReport } from './reports.js'

export type BodyWriter = (writer: FixWriter) => void

/** An application message as it is stored: its MsgType field, and then the fields of its body. */
export type Body = Buffer

const TYPE_START = `${Tag.MsgType}=`.length
const scratch = new FixWriter()

export function encodeBody(type: string, writeBody: BodyWriter): Body {
  writeBody(scratch.text(Tag.MsgType, type))
  return scratch.take()
}

export function typeOf(body: Body): string {
  return body.toString('latin1', TYPE_START, body.indexOf(SOH))
}

export function fieldsOf(body: Body): Buffer {
  return body.subarray(body.indexOf(SOH) + 1)
}

export function bodyOf(entry: StreamEntry): Body {
  if (entry.bytes !== undefined) return entry.bytes
  const { event, time } = entry
  if (!isOrderReport(event))
    throw new Error(`A FIX stream refers to an event that has no report, ${event.type}`)
  return encodeBody(reportType(event), (writer) => writeReport(writer, event, time))
}

const POSS_RESEND = Buffer.from(`${Tag.PossResend}=Y\x01`)

/** Marks a message that the client may have had under another number. The field ends the header. */
export function withPossResend(body: Body): Body {
  const fields = fieldsOf(body)
  if (fields.subarray(0, POSS_RESEND.length).equals(POSS_RESEND)) return body
  return encodeBody(typeOf(body), (writer) => writer.raw(POSS_RESEND).raw(fields))
}
