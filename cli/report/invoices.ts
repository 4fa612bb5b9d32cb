import { issue } from '../../persistence/documents/issue.js'
import { formatsOf, isDocument } from '../../persistence/streams/documents.js'
import type { ReportJob } from './kinds.js'

/** Every invoice and note issued on those days, as the data directory stores them. */
export async function reportInvoices({ data, days, journal, out, warn }: ReportJob): Promise<void> {
  let waiting = 0
  for (const { event, time } of journal.events(days, { orders: false })) {
    if (!isDocument(event)) continue
    for (const format of formatsOf(event)) {
      const issued = await issue(data, { event, time, format })
      if ('file' in issued) {
        out.write(issued.file.name, issued.file.text)
      } else {
        waiting++
        warn(issued.waiting)
      }
    }
  }
  if (waiting > 0) {
    throw new Error(`Files left out: ${waiting}. The venue makes them once it has what is missing.`)
  }
}
