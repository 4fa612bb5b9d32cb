import { lastAcknowledged } from '../../persistence/reports/acknowledged.js'
import { JournalReader } from '../../persistence/reports/reader.js'
import { makeDirectory, syncPath } from '../../persistence/sync-path.js'
import { InputError } from '../../proto/input-error.js'
import { dayFlag } from '../time-flags.js'
import { Progress } from '../progress.js'
import { withStore } from '../storage.js'
import { REPORT_KINDS } from './kinds.js'
import { Output } from './output.js'

export interface ReportFlags {
  readonly data: string
  readonly from: string
  readonly to: string
  readonly out: string
  readonly json?: boolean
}

/** Prints the path of each file as it is finished. */
export async function report(kind: string, flags: ReportFlags): Promise<void> {
  const { data } = flags
  const days = { from: dayFlag('--from', flags.from), to: dayFlag('--to', flags.to) }
  if (days.from > days.to) throw new InputError(`--from ${flags.from} is after --to ${flags.to}.`)
  const write = await REPORT_KINDS[kind]()
  const progress = new Progress('Reading the journal')
  const out = new Output(flags.out, (path) => {
    progress.clear()
    console.log(flags.json ? JSON.stringify({ path }) : path)
  })
  const warn = (message: string): void => {
    progress.clear()
    console.error(message)
  }
  await withStore(data, 'read', async (store) => {
    await makeDirectory(flags.out).catch((error: Error) => {
      throw new InputError(`--out ${flags.out} cannot be made a directory: ${error.message}`)
    })
    const last = lastAcknowledged(data, store)
    const journal = new JournalReader(store, last, progress.update.bind(progress))
    try {
      await write({ data, days, journal, out, warn })
    } finally {
      progress.clear()
      out.discardUnfinished()
    }
  })
  await syncPath(flags.out)
  if (out.written === 0) console.error(`Nothing to report from ${flags.from} to ${flags.to}.`)
}
