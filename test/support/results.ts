import { mkdirSync, writeFileSync } from 'node:fs'
import { encodeIntoCompressedBase64 } from 'hdr-histogram-js'
import { formatInterval, HEADER, newHistogram } from '../../gateway/metrics/day-file.js'
import { judge } from '../../perf/results/format.js'

/** Latencies of an exponential tail above `least`, with no randomness. */
export function spread(least, count = 10_000) {
  const histogram = newHistogram()
  for (let at = 1; at <= count; at++) {
    histogram.recordValue(Math.round(least * (1 + Math.log(count / at) ** 2 / 8)))
  }
  return histogram
}

export const encoded = (least, count?) => encodeIntoCompressedBase64(spread(least, count))

export function sampleRun({ latency = 60_000, rate = 1000, name = 'Cierzo, os' } = {}) {
  const ours = {
    name,
    role: 'cierzo',
    rates: [rate - 50, rate, rate + 70],
    histogram: encoded(latency),
    figures: [{ name: 'memory', value: 300, unit: 'bytes', better: 'lower' }],
    overTime: [0, 1, 2, 5].map((at) => ({
      startSeconds: at,
      seconds: 1,
      histogram: encoded(latency + at * 9000, 100),
    })),
    againstLoad: [1, 4, 9].map((at) => ({
      offeredPerSecond: at * 1000,
      histogram: encoded(latency * at, 1000),
    })),
    stages: [
      { name: 'match', histogram: encoded(2000) },
      { name: 'commit', histogram: encoded(40_000) },
    ],
  }
  const peer = { name: 'QuickFIX', role: 'peer', rates: [900], histogram: encoded(50_000, 2000) }
  const checks = [
    judge('p50 ratio', 1.2001, 'at most', 1.2),
    judge('p99 ratio', 1.5, 'at most', 1.5),
  ]
  const row = {
    id: 'round-trip',
    title: `Round trip of ${name}`,
    note: name,
    settings: { orders: 100 },
  }
  return {
    version: 1,
    source: 'benchmark',
    startedAt: '2027-01-12T09:00:00.000Z',
    command: `cierzo bench ${name}`,
    machine: {
      processor: 'Test',
      cores: 2,
      memoryBytes: 2 ** 33,
      system: 'Linux',
      node: '20.15.0',
    },
    rows: [{ ...row, measurements: [ours, peer], checks }],
  }
}

/** A minute at a time from 08:00: the even ones have 60 commands, the odd ones 600 slower ones. */
export function writeVenueDay(directory, minutes, series = ['fix.total', 'fix.commit']) {
  const lines = Array.from({ length: minutes }, (_, minute) => {
    const startMs = Date.parse('2027-01-12T08:00Z') + minute * 60_000
    return series.map((name, at) => {
      const histogram =
        minute % 2 ? spread(900_000 / (at + 1), 600) : spread(300_000 / (at + 1), 60)
      return formatInterval({ series: name, startMs, endMs: startMs + 60_000, histogram })
    })
  })
  mkdirSync(`${directory}/metrics`, { recursive: true })
  writeFileSync(
    `${directory}/metrics/2027-01-12.hlog`,
    `${HEADER}${lines.flat().join('')}Tag=fix.to`,
  )
}
