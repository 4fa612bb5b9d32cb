// Which message tells an agent of each event, and what writes it.
import type { PrivateEvent } from '../../../core/events.js'
import type { Instant } from '../../../core/units.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import { MsgType } from '../codes.js'
import { answerType, writeAnswer, writeTrip } from './answers.js'
import { writeChange, writeFillCancel } from './execution-reports.js'
import { writeNews } from './news.js'
import { writeOrder } from './order-fields.js'
import { rejectionType, writeRejection } from './rejections.js'
import { hasNoOrder, writeOwnSide, writeRegistration, writeUnsolicited } from './trade-capture.js'

export function reportType(event: PrivateEvent): string {
  switch (event.type) {
    case 'rejected':
      return rejectionType(event)
    case 'answered':
      return answerType(event)
    case 'tripped':
      return MsgType.MassQuoteAcknowledgement
    case 'message':
      return MsgType.News
    case 'otc':
      return MsgType.TradeCaptureReport
    case 'filled':
    case 'fillCancelled':
      return hasNoOrder(event) ? MsgType.TradeCaptureReport : MsgType.ExecutionReport
    default:
      return MsgType.ExecutionReport
  }
}

/** Writes the body of the event's report. It depends on nothing else, so a resend is identical. */
export function writeReport(writer: FixWriter, event: PrivateEvent, time: Instant): void {
  if ((event.type === 'filled' || event.type === 'fillCancelled') && hasNoOrder(event)) {
    return writeOwnSide(writeUnsolicited(writer, time), event)
  }
  switch (event.type) {
    case 'otc':
      return writeRegistration(writer, event, time)
    case 'answered':
      return writeAnswer(writer, event, time)
    case 'tripped':
      return writeTrip(writer, event)
    case 'message':
      return writeNews(writer, event, time)
    case 'fillCancelled':
      writeFillCancel(writer, event)
      break
    case 'rejected':
      writeRejection(writer, event, `${event.agent}-${event.sequence}`)
      break
    default:
      writeOrder(writer, event.order)
      writer.serial(Tag.ExecID, event.agent, event.sequence)
      writeChange(writer, event)
  }
  writer.timestamp(Tag.TransactTime, time)
}
