import { isPrivate } from '../../../core/events.js'
import type { StreamEntry } from '../../../persistence/streams/streams.js'
import { Byte, spells } from '../../../proto/fix/bytes.js'
import * as Tag from '../../../proto/fix/tags.js'
import { FixWriter } from '../../../proto/fix/writer.js'
import { reportType, writeReport } from '../outbound/reports.js'

export type BodyWriter = (writer: FixWriter) => void

/**
 * An application message as it is stored: its MsgType field, a DeliverToCompID if it concerns one
 * agent, and then its other fields.
 */
export type Body = Buffer

const TYPE_START = `${Tag.MsgType}=`.length
const AGENT_TAG = `${Tag.DeliverToCompID}=`
const scratch = new FixWriter()

export function encodeBody(type: string, writeBody: BodyWriter, agent = ''): Body {
  // In UTF-8, since latin1 would not bring every name back as it was.
  const name = Buffer.from(agent).toString('latin1')
  writeBody(scratch.text(Tag.MsgType, type).text(Tag.DeliverToCompID, name))
  return scratch.take()
}

export function typeOf(body: Body): string {
  return body.toString('latin1', TYPE_START, body.indexOf(Byte.SOH))
}

/** Empty if the message concerns no agent. */
export function agentOf(body: Body): string {
  const start = body.indexOf(Byte.SOH) + 1
  if (!spells(body, start, AGENT_TAG)) return ''
  return body.toString('utf8', start + AGENT_TAG.length, body.indexOf(Byte.SOH, start))
}

export function fieldsOf(body: Body): Buffer {
  const start = body.indexOf(Byte.SOH) + 1
  return body.subarray(spells(body, start, AGENT_TAG) ? body.indexOf(Byte.SOH, start) + 1 : start)
}

export function bodyOf(entry: StreamEntry): Body {
  if (entry.bytes !== undefined) return entry.bytes
  const { event, time } = entry
  if (!isPrivate(event))
    throw new Error(`A FIX stream refers to an event that has no report, ${event.type}`)
  return encodeBody(reportType(event), (writer) => writeReport(writer, event, time), event.agent)
}

const POSS_RESEND = Buffer.from(`${Tag.PossResend}=Y\x01`)

/** Marks a message that the client may have had under another number. The field ends the header. */
export function withPossResend(body: Body): Body {
  const fields = fieldsOf(body)
  if (fields.subarray(0, POSS_RESEND.length).equals(POSS_RESEND)) return body
  return encodeBody(typeOf(body), (writer) => writer.raw(POSS_RESEND).raw(fields), agentOf(body))
}
