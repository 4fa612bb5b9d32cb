import type { Day } from '../units.js'

/** Both ends are included. */
export interface DayRange {
  readonly from: Day
  readonly to: Day
}

/** In order, with a gap between each and the next. */
export type DayRanges = readonly DayRange[]

/** The end of a range that has none. It lies past any date that can be written. */
export const NO_END: Day = 9_999_999
export const ALWAYS: DayRange = { from: 0, to: NO_END }

/** Whether every day is within the ranges. A year costs the same as a day. */
export function covers(ranges: DayRanges, from: Day, to: Day): boolean {
  let low = 0
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >>> 1
    if (ranges[middle].to < from) low = middle + 1
    else high = middle
  }
  return low < ranges.length && ranges[low].from <= from && to <= ranges[low].to
}

export function without(ranges: DayRanges, cut: DayRange): DayRanges {
  return ranges
    .flatMap(({ from, to }) => [
      { from, to: Math.min(to, cut.from - 1) },
      { from: Math.max(from, cut.to + 1), to },
    ])
    .filter(({ from, to }) => from <= to)
}

export function including(ranges: DayRanges, added: DayRange): DayRanges {
  const before = ranges.filter(({ to }) => to < added.from - 1)
  const after = ranges.filter(({ from }) => from > added.to + 1)
  const touching = [added, ...ranges.slice(before.length, ranges.length - after.length)]
  const from = Math.min(...touching.map((range) => range.from))
  const to = Math.max(...touching.map((range) => range.to))
  return [...before, { from, to }, ...after]
}
