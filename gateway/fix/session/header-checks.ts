// Checks on a message's header that the dictionary cannot make.
import { type Instant, SECOND } from '../../../core/units.js'
import { BEGIN_STRING } from '../../../proto/fix/bytes.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import { validate } from '../../../proto/fix/validate.js'
import { violation, type Violation } from '../../../proto/fix/violations.js'

const MAX_CLOCK_DIFFERENCE_MS = 120 * SECOND
const MAX_COMP_ID_LENGTH = 64

/** Why nothing can be made of a message, not even a Reject; or empty. */
export function whyUnusable(message: FixMessage): string {
  if (!message.is(Tag.BeginString, BEGIN_STRING))
    return `Incorrect BeginString: use ${BEGIN_STRING}`
  return message.count(Tag.MsgSeqNum) < 0 ? 'MsgSeqNum is missing or is not a number' : ''
}

/** A fault that ends the session. Fields that are absent or malformed are left to validation. */
export function checkHeader(
  message: FixMessage,
  clientId: string,
  venueId: string,
  now: Instant,
): Violation | undefined {
  if (differs(message, Tag.SenderCompID, clientId))
    return violation('wrongCompId', Tag.SenderCompID)
  if (differs(message, Tag.TargetCompID, venueId)) return violation('wrongCompId', Tag.TargetCompID)
  const sentAt = message.timestamp(Tag.SendingTime)
  if (Math.abs(sentAt - now) > MAX_CLOCK_DIFFERENCE_MS) {
    return violation('wrongTime', Tag.SendingTime)
  }
  if (message.flag(Tag.PossDupFlag) && message.timestamp(Tag.OrigSendingTime) > sentAt) {
    return violation('wrongTime', Tag.OrigSendingTime)
  }
  return undefined
}

function differs(message: FixMessage, tag: number, expected: string): boolean {
  return !message.is(tag, expected) && message.text(tag) !== ''
}

/** What is wrong with a Logon, whoever sends it; or empty. */
export function logonFault(logon: FixMessage, venueId: string, now: Instant): string {
  const clientId = logon.text(Tag.SenderCompID)
  const fault = validate(logon) ?? checkHeader(logon, clientId, venueId, now)
  if (fault !== undefined) return violationText(fault)
  if (clientId.length > MAX_COMP_ID_LENGTH) {
    return `SenderCompID has at most ${MAX_COMP_ID_LENGTH} characters`
  }
  if (logon.count(Tag.MsgSeqNum) < 1) return 'MsgSeqNum starts at 1'
  if (logon.count(Tag.EncryptMethod) !== 0) return 'EncryptMethod must be 0'
  return logon.count(Tag.HeartBtInt) < 0 ? 'HeartBtInt must not be negative' : ''
}

export function violationText({ text, tag }: Violation): string {
  return `${text} (tag ${tag})`
}
