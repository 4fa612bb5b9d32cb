import type { Row, Run } from '../format.js'
import { formatAmount, formatChecked, formatNumber, formatProcessors } from '../units.js'
import { type Content, markup, table } from './markup.js'
import { latencyTable, section } from './section.js'
import { slowestStageLine } from './stages.js'
import { PAGE_STYLE, PLOT_STYLE } from './style.js'

const MET = markup`<span class="verdict">✓ met</span>`
const MISSED = markup`<strong class="verdict missed">✗ MISSED</strong>`
const SKIPPED = markup`<span class="verdict soft">– not measured</span>`

/** The whole report, as one page that runs no script and loads nothing. */
export function formatPage(run: Run): string {
  const [day, time] = [run.startedAt.slice(0, 10), run.startedAt.slice(11, 16)]
  const live = run.source === 'venue'
  const subject = live ? `A venue's day, ${day} UTC` : `Benchmark of ${day} at ${time} UTC`
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Cierzo latency report: ${subject}</title>
<style>${PLOT_STYLE}${PAGE_STYLE}</style></head>
<body><main><h1>Cierzo latency report</h1><p class="soft">${subject}</p>
${live ? glance(run.rows) : verdicts(run.rows)}
${run.rows.map((row, index) => section(row, `row-${index}`, run))}
${peers(run.rows)}${machine(run)}
<p class="soft">Latency scales are logarithmic. A percentile curve ends, and a table shows a dash, where there are too few samples: p99.99 needs 10,000.</p>
</main></body></html>
`.text
}

function verdicts(rows: readonly Row[]): Content {
  const lines = rows.flatMap(({ title, checks, skipped }, index): Content[][] => {
    const link = markup`<a href="#row-${index}">${title}</a>`
    if (skipped !== undefined) return [[SKIPPED, link, skipped, '', '']]
    return checks.map((check) => [
      check.verdict === 'met' ? MET : MISSED,
      link,
      check.name,
      formatChecked(check),
      `${check.bound} ${formatAmount(check.target, check.unit)}`,
    ])
  })
  if (lines.length === 0) return markup`<p>Nothing in this run has a target.</p>`
  const count = (verdict: Content): number => lines.filter(([first]) => first === verdict).length
  const unmeasured = count(SKIPPED) > 0 ? `, ${count(SKIPPED)} not measured` : ''
  return markup`<h2>Targets: ${count(MET)} met, ${count(MISSED)} missed${unmeasured}</h2>
${table(['Verdict', 'What', 'Figure', 'Measured', 'Target'], lines, 3)}`
}

function glance(rows: readonly Row[]): Content {
  const measurements = rows.flatMap((row) => row.measurements)
  return markup`<h2>At a glance</h2>${latencyTable(measurements)}${measurements.map(slowestStageLine)}`
}

function peers(rows: readonly Row[]): Content {
  const lines = rows.flatMap(({ title, measurements }) =>
    measurements
      .filter(({ role }) => role !== 'cierzo')
      .map(({ name, role }) => [name, role, title]),
  )
  if (lines.length === 0) return undefined
  return markup`<h2>The peers</h2>
<p>A peer is another program, measured in the same run. A floor is the bare cost of the network and the disk.</p>
${table(['Name', 'Kind', 'Measured in'], lines, 3)}`
}

function machine({ machine, command, cierzo, source }: Run): Content {
  const facts = Object.entries({
    Command: markup`<code>${command}</code>`,
    Cierzo: cierzo,
    Processors: machine && formatProcessors(machine),
    Memory: machine && `${formatNumber(machine.memoryBytes / 2 ** 30)} GiB`,
    Storage: machine?.storage,
    System: machine?.system,
    Node: machine?.node,
    'Load before the run': machine?.loadAverage?.toFixed(2),
  }).filter(([, value]) => value !== undefined)
  const caveat = markup`<p>This is the machine that read the venue's data directory.</p>`
  return markup`<h2>The machine</h2>${source === 'venue' ? caveat : undefined}
<dl>${facts.map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`
}
