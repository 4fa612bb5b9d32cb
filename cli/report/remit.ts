// REMIT Table 1: each day's orders and trades, for ACER (Rules §7.3).
import { formatDay } from '../../core/calendar/days.js'
import type { RemitSettings } from '../../core/settings.js'
import type { Day } from '../../core/units.js'
import type { JournalReader } from '../../persistence/reports/reader.js'
import { Reference } from '../../persistence/reports/reference.js'
import { InputError } from '../../proto/input-error.js'
import { isReportableEic, venueCodes } from '../../proto/remit/codes.js'
import { table1Document, type Table1Record } from '../../proto/remit/document.js'
import { Recorder } from '../../proto/remit/recorder.js'
import type { ReportJob } from './kinds.js'
import type { Output } from './output.js'

/** A file lists contracts, then orders, then trades, so its records wait here. About 8 MB. */
const RECORDS_PER_FILE = 10_000

/** Numbers each day's files from 1. */
class DayFiles {
  private records: Table1Record[] = []
  private day: Day | undefined
  private part = 0

  constructor(
    private readonly out: Output,
    private readonly codes: RemitSettings,
  ) {}

  add(day: Day, record: Table1Record): void {
    if (day !== this.day || this.records.length === RECORDS_PER_FILE) this.flush()
    if (day !== this.day) this.part = 0
    this.day = day
    this.records.push(record)
  }

  flush(): void {
    if (this.day === undefined || this.records.length === 0) return
    const name = `remit-${formatDay(this.day)}-${String(++this.part).padStart(4, '0')}.xml`
    this.out.write(name, table1Document(this.records, this.codes))
    this.records = []
  }
}

/** The journal's end. Codes that were given late must still serve for the days before. */
function latestReference(journal: JournalReader): Reference {
  let latest = new Reference()
  const allDays = { from: 0, to: Infinity }
  for (const { reference } of journal.events(allDays, { orders: false })) latest = reference
  return latest
}

function eicOf(agent: string, then: Reference, latest: Reference): string {
  const { eic } = then.agent(agent)
  if (isReportableEic(eic)) return eic
  const since = latest.agent(agent).eic
  if (isReportableEic(since)) return since
  const fault = since === '' ? 'has no EIC' : `has the EIC ${since}, which ACER's schema refuses`
  throw new InputError(`The agent ${agent} ${fault}. Set its eic, and write the report again.`)
}

export function reportRemit({ days, journal, out }: ReportJob): void {
  const latest = latestReference(journal)
  const codes = venueCodes(latest.settings)
  const files = new DayFiles(out, codes)
  let then = latest
  const recorder = new Recorder(codes.mic, {
    product: (code) => then.product(code),
    eic: (agent) => eicOf(agent, then, latest),
  })
  for (const { event, time, day, reference } of journal.events(days)) {
    then = reference
    for (const record of recorder.recordsOf(event, time)) files.add(day, record)
  }
  files.flush()
}
