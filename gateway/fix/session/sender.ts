import type { PrivateEvent } from '../../../core/events.js'
import type { Instant } from '../../../core/units.js'
import { Fragment } from '../../../proto/fix/fragment.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { Violation } from '../../../proto/fix/violations.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import { MsgType } from '../codes.js'
import { agentOf, type Body, fieldsOf, typeOf, withPossResend } from '../logins/body.js'
import type { Login } from '../logins/login.js'
import type { FixOptions } from '../options.js'
import { reportType, writeReport } from '../outbound/reports.js'
import type { Link } from './link.js'

/** A Reject goes back the way that its message came. */
const ROUTES = [
  [Tag.OnBehalfOfCompID, Tag.DeliverToCompID],
  [Tag.OnBehalfOfSubID, Tag.DeliverToSubID],
  [Tag.OnBehalfOfLocationID, Tag.DeliverToLocationID],
]

/** Numbers, stores and encodes what one session sends. */
export class Sender {
  lastSentAt: Instant = 0
  private readonly namesAgents: boolean
  private readonly compIds: Fragment
  private readonly clock: FixOptions['clock']

  constructor(
    { compId, clock }: FixOptions,
    private readonly link: Link,
    private readonly login: Login,
    clientId: string,
  ) {
    this.clock = clock
    this.namesAgents = login.grant.agents.length > 1
    this.compIds = Fragment.of([Tag.SenderCompID, compId], [Tag.TargetCompID, clientId])
  }

  /** Sends the report on the event that is being published. */
  report(event: PrivateEvent, time: Instant): void {
    const now = this.clock.now()
    const writer = this.begin(reportType(event), this.login.numberEvent(now), now)
    if (this.namesAgents) writer.text(Tag.DeliverToCompID, event.agent)
    writeReport(writer, event, time)
    writer.end()
  }

  /** Sends an application message under a new number. */
  application(body: Body, mayHaveBeenSeen = false): void {
    const now = this.clock.now()
    const stored = mayHaveBeenSeen ? withPossResend(body) : body
    this.finish(this.begin(typeOf(stored), this.login.numberBody(stored, now), now), stored)
  }

  /** Opens a session message, which is never resent. The caller adds its fields and ends it. */
  admin(type: string): FixWriter {
    return this.begin(type, this.login.numberAdmin(), this.clock.now())
  }

  reject(message: FixMessage, { reason, text, tag }: Violation): void {
    const writer = this.admin(MsgType.Reject)
    for (const [from, to] of ROUTES) {
      writer.text(to, message.text(from)).text(from, message.text(to))
    }
    writer.integer(Tag.RefSeqNum, message.count(Tag.MsgSeqNum)).integer(Tag.RefTagID, tag)
    writer.text(Tag.RefMsgType, message.type).integer(Tag.SessionRejectReason, reason)
    writer.text(Tag.Text, text).end()
  }

  resend(number: number, body: Body, firstSentAt: Instant): void {
    this.finish(this.beginDuplicate(typeOf(body), number, firstSentAt), body)
  }

  gapFill(number: number, next: number): void {
    const writer = this.beginDuplicate(MsgType.SequenceReset, number, Infinity)
    writer.text(Tag.GapFillFlag, 'Y').integer(Tag.NewSeqNo, next).end()
  }

  private finish(writer: FixWriter, body: Body): void {
    if (this.namesAgents) writer.text(Tag.DeliverToCompID, agentOf(body))
    writer.raw(fieldsOf(body)).end()
  }

  private beginDuplicate(type: string, number: number, firstSentAt: Instant): FixWriter {
    const now = this.clock.now()
    const writer = this.begin(type, number, now).text(Tag.PossDupFlag, 'Y')
    // Clients refuse an original time that is the later one, as it is if our clock stepped back.
    return writer.timestamp(Tag.OrigSendingTime, Math.min(firstSentAt, now))
  }

  private begin(type: string, number: number, now: Instant): FixWriter {
    this.lastSentAt = now
    const writer = this.link.output().begin(type).fragment(this.compIds)
    return writer.integer(Tag.MsgSeqNum, number).timestamp(Tag.SendingTime, now)
  }
}
