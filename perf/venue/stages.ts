import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { encodeIntoCompressedBase64, type Histogram } from 'hdr-histogram-js'
import {
  metricsDirectory,
  newHistogram,
  readDayFile,
  STAGES,
} from '../../gateway/metrics/day-file.js'
import { BenchError } from '../bench-error.js'
import type { Part } from '../part.js'
import { atRate, overFix, settleAt, withLoad } from './drive.js'
import { peakOf } from './throughput.js'
import { cierzoVenue, withVenue } from './venues.js'

const SHARE_OF_PEAK = 0.25
const POLL_MS = 100
const MOST_POLLS = 300

/** Where an order's time goes inside the venue, by the histograms that every venue keeps. */
export const stages: Part = async (bench) => {
  const perSecond = Math.ceil((await peakOf(bench)) * SHARE_OF_PEAK)
  const venue = cierzoVenue('disk', { monitoring: { intervalSeconds: 1 } })
  const { run, histograms } = await withVenue(venue, bench.scratch, (running) =>
    withLoad(overFix(running, venue), async (load) => {
      await settleAt(load, perSecond, bench)
      const warm = await onceWritten(running.directory, load.requests)
      const run = await atRate(load, perSecond, bench)
      const histograms = await onceWritten(running.directory, load.requests)
      for (const [series, histogram] of warm) histograms.get(series)?.subtract(histogram)
      return { run, histograms }
    }),
  )
  const inside = STAGES.filter((name) => name !== 'total').map((name) => ({
    name,
    histogram: encodeIntoCompressedBase64(histograms.get(`fix.${name}`) ?? newHistogram()),
  }))
  const histogram = encodeIntoCompressedBase64(run.latency)
  const rates = [Math.round(run.perSecond)]
  return {
    title: 'FIX stages at a quarter of peak load, disk durability',
    note: `${perSecond} orders a second; each was accepted exactly once.`,
    settings: { seconds: bench.seconds },
    measurements: [{ name: venue.name, role: venue.role, rates, histogram, stages: inside }],
    checks: [],
  }
}

/** Each series since the venue started, once its files account for that many commands or more. */
async function onceWritten(directory: string, commands: number): Promise<Map<string, Histogram>> {
  for (let poll = 0; poll < MOST_POLLS; poll++) {
    const totals = await readTotals(metricsDirectory(directory))
    const counts = STAGES.map((name) => totals.get(`fix.${name}`)?.totalCount ?? 0)
    if (Math.min(...counts) >= commands) return totals
    await sleep(POLL_MS)
  }
  throw new BenchError(`The venue's histograms do not account for its ${commands} orders.`)
}

async function readTotals(folder: string): Promise<Map<string, Histogram>> {
  const totals = new Map<string, Histogram>()
  for (const file of existsSync(folder) ? readdirSync(folder) : []) {
    for await (const { series, histogram } of readDayFile(join(folder, file))) {
      const total = totals.get(series) ?? newHistogram()
      total.add(histogram)
      totals.set(series, total)
    }
  }
  return totals
}
