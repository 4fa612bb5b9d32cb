import type { Interval, Measured, Run } from './format.js'
import { decode } from './histograms.js'

type Tagged = Interval & { readonly tag: string }

/** Every histogram of a run, in HdrHistogram's log format 1.3. */
export function formatHlog(run: Run): string {
  const start = (Date.parse(run.startedAt) / 1000).toFixed(3)
  const taken = new Set<string>()
  const intervals = run.rows.flatMap(({ id, measurements }) =>
    measurements.flatMap((measured) =>
      intervalsOf(measured, unique(`${slug(id)}.${slug(measured.name)}`, taken)),
    ),
  )
  return [
    '#[Histogram log format version 1.3]',
    '#Values are nanoseconds. Interval_Max is in milliseconds.',
    `#[StartTime: ${start} (seconds since epoch), ${run.startedAt}]`,
    `#[BaseTime: ${start} (seconds since epoch)]`,
    '"StartTimestamp","Interval_Length","Interval_Max","Interval_Compressed_Histogram"',
    // Readers stop at the first line beyond the time that they were asked for.
    ...intervals.sort((a, b) => a.startSeconds - b.startSeconds).map(formatLine),
    '',
  ].join('\n')
}

/** Readers add up a tag's lines, so the whole and its slices of time need different tags. */
function intervalsOf(measured: Measured, tag: string): Tagged[] {
  const { histogram, stages = [], againstLoad = [], overTime = [] } = measured
  const seconds = overTime.reduce((end, at) => Math.max(end, at.startSeconds + at.seconds), 0)
  const whole = (suffix: string, encoded: string): Tagged => {
    return { tag: tag + suffix, startSeconds: 0, seconds, histogram: encoded }
  }
  return [
    ...(histogram === undefined ? [] : [whole('', histogram)]),
    ...stages.map((stage) => whole(`.stage.${slug(stage.name)}`, stage.histogram)),
    ...againstLoad.map((at) =>
      whole(`.load.${Number(at.offeredPerSecond.toFixed(2))}`, at.histogram),
    ),
    ...overTime.map((interval) => ({ ...interval, tag: `${tag}.time` })),
  ]
}

function formatLine({ tag, startSeconds, seconds, histogram }: Tagged): string {
  const figures = [startSeconds, seconds, decode(histogram).maxValue / 1e6]
  return `Tag=${tag},${figures.map((figure) => figure.toFixed(3)).join(',')},${histogram}`
}

/** A tag may hold neither a comma nor a space. */
function slug(name: string): string {
  return (
    name
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join('-') ?? 'unnamed'
  )
}

function unique(tag: string, taken: Set<string>): string {
  let candidate = tag
  for (let copy = 2; taken.has(candidate); copy++) candidate = `${tag}-${copy}`
  taken.add(candidate)
  return candidate
}
