import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { type Column, formatTable, printable } from '../../cli/table.js'
import { InputError } from '../../proto/input-error.js'
import { type Change, compareRuns, type Difference } from './compare.js'
import type { Run } from './format.js'
import { isDirectory, readResults, RESULTS_FILE } from './read.js'
import { formatAmount } from './units.js'
import { hasMetrics, readVenueDay } from './venue-day.js'
import { writeReports, writeResults } from './write.js'

const REGRESSED = 1
const NOT_COMPARABLE = 3

const COLUMNS: Column[] = [
  { title: 'Row' },
  { title: 'Figure' },
  ...['A', 'B', 'Change'].map((title): Column => ({ title, align: 'right' })),
  { title: 'Verdict' },
]

export interface ReportFlags {
  readonly out?: string
  readonly headline?: string
  readonly json?: boolean
}

export interface CompareFlags {
  readonly margin: string
  readonly json?: boolean
}

export async function runReport(
  source: string,
  day: string | undefined,
  flags: ReportFlags,
): Promise<void> {
  const { out, headline } = flags
  let paths: string[]
  if (day !== undefined || hasMetrics(source)) {
    const run: Run = await readVenueDay(source, day)
    paths = writeResults(run, out ?? `latency-${run.startedAt.slice(0, 10)}`, headline)
  } else if (isDirectory(source) && !existsSync(join(source, RESULTS_FILE))) {
    const neither = `neither a benchmark's ${RESULTS_FILE} nor a venue's latency histograms`
    throw new InputError(
      printable(`${source} holds ${neither}; for those, name its data directory`),
    )
  } else {
    const beside = isDirectory(source) ? source : dirname(source)
    paths = writeReports(readResults(source), out ?? beside, headline)
  }
  for (const path of paths) console.log(flags.json ? JSON.stringify({ path }) : printable(path))
}

/** Returns the exit status. */
export function runCompare(a: string, b: string, flags: CompareFlags): number {
  if (!/^\d+(\.\d+)?%?$/.test(flags.margin)) {
    throw new InputError('--margin must be a percentage, such as 10 or 2.5')
  }
  const margin = Number.parseFloat(flags.margin)
  const difference = compareRuns(readResults(a), readResults(b), margin)
  if (flags.json) console.log(JSON.stringify({ margin, ...difference }))
  else printDifference(difference, margin)
  if (difference.changes.some(({ verdict }) => verdict === 'regressed')) return REGRESSED
  return difference.obstacles.length > 0 ? NOT_COMPARABLE : 0
}

function printDifference({ changes, obstacles }: Difference, margin: number): void {
  const regressed = changes.filter(({ verdict }) => verdict === 'regressed').length
  if (changes.length > 0) {
    console.log(formatTable(COLUMNS, changes.map(cells)))
    console.log(`${regressed} of ${changes.length} figures regressed by more than ${margin}%.`)
  }
  if (obstacles.length > 0) {
    console.log(
      changes.length > 0 ? 'These parts are not comparable:' : 'The runs are not comparable:',
    )
    for (const obstacle of obstacles) console.log(`  ${printable(obstacle)}`)
  }
}

function cells({ row, name, unit, before, after, percent, verdict }: Change): string[] {
  const change = Number.isFinite(percent)
    ? `${percent > 0 ? '+' : ''}${percent.toFixed(1)}%`
    : 'from 0'
  const shown = verdict === 'regressed' ? 'REGRESSED' : verdict.replace('_', ' ')
  return [row, name, formatAmount(before, unit), formatAmount(after, unit), change, shown]
}
