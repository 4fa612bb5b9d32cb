import { encodeIntoCompressedBase64 } from 'hdr-histogram-js'
import type { LoadRun } from '../load/load.js'
import { type Contender, interleave, latencyRatio, stored } from '../measurement.js'
import type { Bench, Part } from '../part.js'
import { judge, type LoadPoint } from '../results/format.js'
import { atRate, contender, type Drive, overFix, requestsIn, settleAt } from './drive.js'
import { warmUp, WINDOW, withLoad } from './drive.js'
import { RecordSize } from './record-size.js'
import { peakOf } from './throughput.js'
import { cierzoVenue, quickfixVenue, withVenue } from './venues.js'

const SHARES_OF_PEAK = [0.01, 0.1, 0.25, 0.5, 0.75, 0.9]

/** Warms the venue up, and gives the run to measure. */
type Prepare = (load: Parameters<Drive>[0]) => Promise<() => Promise<LoadRun>>

export function oneAtATime(bench: Bench): Prepare {
  return async (load) => {
    await warmUp(load, WINDOW, bench)
    const perSecond = await warmUp(load, 1, bench)
    return () => load.run(requestsIn(bench.seconds / 2, perSecond), { window: 1 })
  }
}

function besideFloor(bench: Bench, prepare: Prepare): Contender[] {
  const size = new RecordSize()
  const watched: Drive = async (load, running) => size.watch(running, await prepare(load))
  return [
    contender(bench, cierzoVenue('disk'), watched),
    contender(bench, size.floor, async (load) => (await prepare(load))()),
  ]
}

export const roundTripOs: Part = async (bench) => {
  const venues = [cierzoVenue('os'), ...(bench.peers ? [await quickfixVenue()] : [])]
  const drive: Drive = async (load) => (await oneAtATime(bench)(load))()
  const contenders = venues.map((venue) => contender(bench, venue, drive))
  const measurements = await interleave(contenders, bench.repeats)
  const [ours, ...peers] = measurements
  return {
    title: 'FIX round trip, os durability',
    note: 'One order at a time; each was accepted exactly once.',
    settings: { seconds: bench.seconds },
    measurements: measurements.map(stored),
    checks: peers.flatMap((peer) => [
      judge("p50 against QuickFIX's", latencyRatio(ours, peer, 50), 'at most', 1.2),
      judge("p99 against QuickFIX's", latencyRatio(ours, peer, 99), 'at most', 1.5),
    ]),
  }
}

export const roundTripDisk: Part = async (bench) => {
  const [ours, floor] = await interleave(besideFloor(bench, oneAtATime(bench)), bench.repeats)
  return {
    title: 'FIX round trip, disk durability',
    note: 'One order at a time; each was accepted exactly once.',
    settings: { seconds: bench.seconds },
    measurements: [ours, floor].map(stored),
    checks: [judge("p50 against the floor's", latencyRatio(ours, floor, 50), 'at most', 1.25)],
  }
}

export const halfPeak: Part = async (bench) => {
  const perSecond = Math.round((await peakOf(bench)) / 2)
  const contenders = besideFloor(bench, async (load) => {
    await settleAt(load, perSecond, bench)
    return () => atRate(load, perSecond, bench)
  })
  const [ours, floor] = await interleave(contenders, bench.repeats)
  return {
    title: 'FIX at half of peak load, disk durability',
    note: `${perSecond} orders a second; each was accepted exactly once.`,
    settings: { seconds: bench.seconds },
    measurements: [ours, floor].map(stored),
    checks: [judge("p99 against the floor's", latencyRatio(ours, floor, 99), 'at most', 3)],
  }
}

export const ladder: Part = async (bench) => {
  const peak = await peakOf(bench)
  const rates = SHARES_OF_PEAK.map((share) => Math.ceil(peak * share))
  const venue = cierzoVenue('disk')
  const againstLoad: LoadPoint[] = []
  await withVenue(venue, bench.scratch, (running) =>
    withLoad(overFix(running, venue), async (load) => {
      await settleAt(load, rates[1], bench)
      for (const offeredPerSecond of rates) {
        const { perSecond, latency } = await atRate(load, offeredPerSecond, bench)
        const histogram = encodeIntoCompressedBase64(latency)
        againstLoad.push({ offeredPerSecond, achievedPerSecond: Math.round(perSecond), histogram })
      }
    }),
  )
  return {
    title: 'FIX latency against load, disk durability',
    note: `Rising shares of ${Math.round(peak)} orders a second; each was accepted exactly once.`,
    settings: { seconds: bench.seconds },
    measurements: [{ name: venue.name, role: venue.role, againstLoad }],
    checks: [],
  }
}
