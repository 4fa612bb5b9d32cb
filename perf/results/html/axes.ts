export interface Axis {
  readonly title: string
  readonly ticks: readonly { readonly value: number; readonly label: string }[]
  /** From 0 to 1. */
  position(value: number): number
}

type Label = (value: number) => string

const ROUND_STEPS = [-2, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((power) =>
  [1, 2, 5].map((step) => step * 10 ** power),
)
export const CLOCK_STEPS = [1, 5, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14_400]

/** Values must be positive. Ticks fall on 1, 2 and 5 when the range is short, else on decades. */
export function logAxis(title: string, values: readonly number[], label: Label): Axis {
  const [least, most] = extent(values)
  const lowest = Math.floor(Math.log10(least))
  const decades = Math.floor(Math.log10(most)) - lowest + 2
  const steps = most / least < 100 ? [1, 2, 5] : [1]
  const candidates = range(decades).flatMap((at) => steps.map((step) => step * 10 ** (lowest + at)))
  const first = Math.max(
    0,
    candidates.findLastIndex((value) => value <= least),
  )
  const last = Math.max(
    first + 1,
    candidates.findIndex((value) => value >= most),
  )
  return axis(title, candidates.slice(first, last + 1), label, Math.log)
}

export function linearAxis(
  title: string,
  values: readonly number[],
  label: Label,
  steps = ROUND_STEPS,
): Axis {
  const [least, most] = extent(values)
  const step = steps.find((size) => (most - least) / size <= 6) ?? (most - least) / 6
  const first = Math.floor(least / step)
  const count = Math.max(1, Math.ceil(most / step) - first) + 1
  return axis(
    title,
    range(count).map((at) => (first + at) * step),
    label,
    (value) => value,
  )
}

/** Each further nine takes the same width. */
export function percentileAxis(percentiles: readonly number[]): Axis {
  return axis(
    'Percentile',
    percentiles,
    (value) => `p${value}`,
    (value) => -Math.log(100 - value),
  )
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, at) => at)
}

function axis(
  title: string,
  ticks: readonly number[],
  label: Label,
  scale: (value: number) => number,
): Axis {
  const [start, end] = extent(ticks.map(scale))
  return {
    title,
    ticks: ticks.map((value) => ({ value, label: label(value) })),
    position: (value) => (scale(value) - start) / (end - start),
  }
}

function extent(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))]
}
