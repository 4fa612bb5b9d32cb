import { median } from '../../measurement.js'
import type { Measured, Row, Run } from '../format.js'
import { decode, PERCENTILES, valueAt } from '../histograms.js'
import { formatAmount, formatNumber, formatTime } from '../units.js'
import { type Content, type Markup, markup, table } from './markup.js'
import { drawPlot } from './plot.js'
import { loadPlot, percentilePlot, timePlot } from './plots.js'
import { stageTable } from './stages.js'

/** Everything that one row measured. */
export function section(row: Row, anchor: string, run: Run): Markup {
  const { title, note, settings, measurements, skipped } = row
  const sizes = Object.entries(settings).map(([name, value]) => `${name} ${value}`)
  const plots = [
    percentilePlot('Latency by percentile', measurements),
    ...measurements.map(loadPlot),
    ...measurements.map((measured) => timePlot(measured, run)),
    ...measurements.map(({ name, stages = [] }) => percentilePlot(`Stages: ${name}`, stages)),
  ].flatMap((plot) => (plot ? [drawPlot(plot)] : []))
  return markup`<section><h2 id="${anchor}">${title}</h2>
<p>${note} <span class="soft">(${[row.id, ...sizes].join(', ')})</span></p>
${skipped === undefined ? undefined : markup`<p><strong>Not measured:</strong> ${skipped}</p>`}
${rateTable(measurements)}${latencyTable(measurements)}${figureTable(measurements)}
${plots.length > 0 ? markup`<div class="plots">${plots}</div>` : undefined}
${measurements.map(loadTable)}${measurements.map(stageTable)}
</section>\n`
}

export function latencyTable(measurements: readonly Measured[]): Content {
  const rows = measurements.flatMap((measured) =>
    measured.histogram === undefined
      ? []
      : [[label(measured), ...latencyCells(measured.histogram)]],
  )
  return table(['Latency', ...LATENCY_TITLES], rows)
}

const LATENCY_TITLES = ['Samples', ...PERCENTILES.map((percentile) => `p${percentile}`), 'Max']

function latencyCells(encoded: string): string[] {
  const histogram = decode(encoded)
  const { totalCount, maxValue } = histogram
  const times = PERCENTILES.map((percentile) => valueAt(histogram, percentile))
  return [
    formatNumber(totalCount),
    ...[...times, totalCount > 0 ? maxValue : undefined].map(formatTime),
  ]
}

function rateTable(measurements: readonly Measured[]): Content {
  const rows = measurements.flatMap((measured) => {
    const { rates = [] } = measured
    const figures = [rates.length, median(rates), Math.min(...rates), Math.max(...rates)]
    return rates.length > 0 ? [[label(measured), ...figures.map(formatNumber)]] : []
  })
  return table(['Operations a second', 'Repeats', 'Median', 'Slowest', 'Fastest'], rows)
}

function figureTable(measurements: readonly Measured[]): Content {
  const rows = measurements.flatMap((measured) => {
    const figures = (measured.figures ?? []).map(
      ({ name, value, unit }) => `${name}: ${formatAmount(value, unit)}`,
    )
    return figures.length > 0 ? [[label(measured), figures.join('; ')]] : []
  })
  return table(['Measured', 'Figures'], rows, 2)
}

function loadTable({ name, againstLoad = [] }: Measured): Content {
  const rows = againstLoad.map(({ offeredPerSecond, achievedPerSecond, histogram }) => [
    formatNumber(offeredPerSecond),
    achievedPerSecond === undefined ? '–' : formatNumber(achievedPerSecond),
    ...latencyCells(histogram),
  ])
  const content = table(['Offered a second', 'Answered a second', ...LATENCY_TITLES], rows)
  return (
    content && markup`<details><summary>Figures at each load: ${name}</summary>${content}</details>`
  )
}

function label({ name, role }: Measured): Content {
  return role === 'cierzo' ? name : markup`${name} <span class="soft">(${role})</span>`
}
