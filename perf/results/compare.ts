import { median } from '../measurement.js'
import type { Figure, Measured, Row, Run } from './format.js'
import { decode, valueAt } from './histograms.js'
import { formatProcessors } from './units.js'

export interface Change {
  readonly row: string
  readonly name: string
  readonly unit: string
  readonly before: number
  readonly after: number
  readonly percent: number
  readonly verdict: 'regressed' | 'improved' | 'within_margin'
}

export interface Difference {
  readonly changes: Change[]
  /** Why the runs, or parts of them, cannot be compared. */
  readonly obstacles: string[]
}

/** Whatever the first run measured and the second did not is an obstacle, never a pass. */
export function compareRuns(before: Run, after: Run, marginPercent: number): Difference {
  const obstacles = differences(conditionsOf(before), conditionsOf(after))
  if (obstacles.length > 0) return { changes: [], obstacles }
  const changes: Change[] = []
  for (const row of before.rows.filter(({ skipped }) => skipped === undefined)) {
    const other = after.rows.find(({ id }) => id === row.id)
    const found = compareRows(row, other, marginPercent)
    changes.push(...found.changes)
    obstacles.push(...found.obstacles.map((reason) => `${row.id}: ${reason}`))
  }
  if (changes.length + obstacles.length === 0) obstacles.push('A holds no figure to compare')
  return { changes, obstacles }
}

function compareRows(row: Row, other: Row | undefined, margin: number): Difference {
  if (other === undefined) return { changes: [], obstacles: ['B did not measure it'] }
  const obstacles =
    other.skipped === undefined
      ? differences(row.settings, other.settings)
      : [`B skipped it (${other.skipped})`]
  if (obstacles.length > 0) return { changes: [], obstacles }
  const later = figuresOf(other)
  const changes: Change[] = []
  for (const figure of figuresOf(row)) {
    const match = later.find(({ name, unit }) => name === figure.name && unit === figure.unit)
    if (match === undefined) obstacles.push(`B has no figure for "${figure.name}"`)
    else changes.push(changeOf(row.id, figure, match.value, margin))
  }
  return { changes, obstacles }
}

function changeOf(row: string, figure: Figure, after: number, margin: number): Change {
  const { name, unit, value: before, better } = figure
  const exact = after === before ? 0 : (100 * (after - before)) / Math.abs(before)
  // Rounding error must not push a change of exactly the margin beyond it.
  const percent = Number(exact.toPrecision(12))
  const loss = better === 'lower' ? percent : -percent
  const beyond = loss > 0 ? 'regressed' : 'improved'
  const verdict = Math.abs(loss) > margin ? beyond : 'within_margin'
  return { row, name, unit, before, after, percent, verdict }
}

/** A peer counts only through the ratios: its own speed is no regression of Cierzo's. */
function figuresOf({ measurements, checks }: Row): Figure[] {
  return [
    ...checks.map(({ name, value, unit, bound }): Figure => {
      return { name, value, unit, better: bound === 'at least' ? 'higher' : 'lower' }
    }),
    ...measurements.filter(({ role }) => role === 'cierzo').flatMap(ownFigures),
  ]
}

function ownFigures({ name, rates = [], histogram, figures = [] }: Measured): Figure[] {
  const found = figures.filter(({ better }) => better !== undefined)
  if (rates.length > 0) {
    found.push({ name: 'rate', value: median(rates), unit: 'a second', better: 'higher' })
  }
  for (const percentile of [50, 99]) {
    const value = histogram === undefined ? undefined : valueAt(decode(histogram), percentile)
    if (value !== undefined)
      found.push({ name: `p${percentile}`, value, unit: 'ns', better: 'lower' })
  }
  return found.map((figure) => ({ ...figure, name: `${name}: ${figure.name}` }))
}

/** Versions of Node and of the system are left out, since a comparison is how an upgrade is tried. */
function conditionsOf({ source, machine }: Run): Record<string, unknown> {
  return {
    'the source': source,
    'the machine': machine && formatProcessors(machine),
    'the storage': machine?.storage,
  }
}

function differences(a: Record<string, unknown>, b: Record<string, unknown>): string[] {
  const show = (value: unknown): string => JSON.stringify(value) ?? 'not given'
  return Object.keys({ ...a, ...b })
    .filter((key) => a[key] !== b[key])
    .map((key) => `${key} is ${show(a[key])} in A and ${show(b[key])} in B`)
}
