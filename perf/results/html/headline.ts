import { printable } from '../../../cli/table.js'
import { InputError } from '../../../proto/input-error.js'
import type { Run } from '../format.js'
import { formatProcessors } from '../units.js'
import { drawPlot } from './plot.js'
import { percentilePlot } from './plots.js'
import { PLOT_STYLE } from './style.js'

/** One row's percentile curves as an SVG file: by default the round trip's, or else the first. */
export function formatHeadline(
  { rows, machine, command }: Run,
  wanted?: string,
): string | undefined {
  const plots = rows.flatMap(({ id, title, measurements }) => {
    const plot = percentilePlot(title, measurements)
    return plot ? [{ id, plot }] : []
  })
  const chosen =
    wanted === undefined
      ? (plots.find(({ id }) => id.includes('round-trip')) ?? plots.at(0))
      : plots.find(({ id }) => id === wanted)
  if (chosen === undefined) {
    if (wanted === undefined) return undefined
    const ids = plots.map(({ id }) => id).join(', ') || 'none'
    throw new InputError(printable(`no row "${wanted}" has latencies; those that do: ${ids}`))
  }
  const where = machine ? [`${formatProcessors(machine)}, Node ${machine.node}`] : []
  return `${drawPlot(chosen.plot, PLOT_STYLE, [`Lower is better. Measured by: ${command}`, ...where]).text}\n`
}
