import type { Measured, Stage } from '../format.js'
import { decode, valueAt } from '../histograms.js'
import { formatTime } from '../units.js'
import { type Content, markup, table } from './markup.js'

const ADVICE = new Map([
  [
    'decode',
    'Reading messages is slow. Look for very large ones, such as long mass quotes, and for another process on the same core.',
  ],
  [
    'queue',
    'Commands wait behind earlier work. If commit is slow too, start there. Otherwise the venue is near its peak: find the busiest login and lower its rate limit.',
  ],
  [
    'match',
    'The core is slow. See whether the peaks fall on an auction, a mass cancel or a collector pause; if they do not, profile with node --cpu-prof.',
  ],
  [
    'commit',
    'The journal waits for the disk. Look for other writers with iostat -x, and give the data directory a local disk of its own that syncs quickly.',
  ],
  [
    'send',
    'Writing answers is slow. Count the market-data subscribers, and look for a client that reads slowly.',
  ],
])

export function stageTable({ name, stages = [] }: Measured): Content {
  if (stages.length === 0) return undefined
  const decoded = stages.map((stage) => ({ ...stage, histogram: decode(stage.histogram) }))
  const slowest = slowestOf(stages)
  const rows = decoded.map(({ name: stage, histogram }, at): Content[] => {
    const advice = ADVICE.get(stage)
    return [
      at === slowest ? markup`<strong class="verdict">${stage} ◀ slowest</strong>` : stage,
      at === slowest ? advice : markup`<span class="soft">${advice}</span>`,
      ...[50, 99, 99.9].map((percentile) => formatTime(valueAt(histogram, percentile))),
      formatTime(histogram.maxValue),
    ]
  })
  const titles = ['Stage', 'When this is the slow one', 'p50', 'p99', 'p99.9', 'Max']
  return markup`<h3>Stages: ${name}</h3>${table(titles, rows, 2)}`
}

export function slowestStageLine({ name, stages = [] }: Measured): Content {
  if (stages.length === 0) return undefined
  const stage = stages[slowestOf(stages)].name
  return markup`<p><strong>${name}: the slowest stage is ${stage}.</strong> ${ADVICE.get(stage)}</p>`
}

/** The index of the stage with the highest p99. */
function slowestOf(stages: readonly Stage[]): number {
  const tails = stages.map(({ histogram }) => decode(histogram).getValueAtPercentile(99))
  return tails.indexOf(Math.max(...tails))
}
