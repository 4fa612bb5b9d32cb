import { type Contender, interleave, median, speedRatio, stored } from '../measurement.js'
import type { Bench, Part } from '../part.js'
import { judge } from '../results/format.js'
import { contender, flatOut, overFix, overWebSocket, WINDOW } from './drive.js'
import { cierzoVenue, quickfixVenue, type Venue } from './venues.js'

const NOTE = `Up to ${WINDOW} orders in flight; each was accepted exactly once.`

function pipelined(bench: Bench, venue: Venue, connect = overFix): Contender {
  return contender(bench, venue, (load) => flatOut(load, bench), connect)
}

/** FIX orders a second with `disk` durability. The fixed rates are shares of it. */
export async function peakOf(bench: Bench): Promise<number> {
  bench.peak ??= (await pipelined(bench, cierzoVenue('disk')).run()).perSecond
  return bench.peak
}

export const fixThroughput: Part = async (bench) => {
  const venues = [cierzoVenue('disk'), ...(bench.peers ? [await quickfixVenue()] : [])]
  const contenders = venues.map((venue) => pipelined(bench, venue))
  const measurements = await interleave(contenders, bench.repeats)
  const [ours, ...peers] = measurements
  bench.peak ??= median(ours.rates)
  return {
    title: 'FIX throughput',
    note: NOTE,
    settings: { seconds: bench.seconds, window: WINDOW },
    measurements: measurements.map(stored),
    checks: peers.map((peer) =>
      judge("Rate against QuickFIX's", speedRatio(ours, peer), 'at least', 8),
    ),
  }
}

export const webSocketThroughput: Part = async (bench) => {
  const venue = cierzoVenue('disk')
  const contenders = [
    pipelined(bench, { ...venue, name: 'Cierzo, WebSocket' }, overWebSocket),
    pipelined(bench, { ...venue, name: 'Cierzo, FIX' }),
  ]
  const [webSocket, fix] = await interleave(contenders, bench.repeats)
  return {
    title: 'WebSocket throughput, disk durability',
    note: NOTE,
    settings: { seconds: bench.seconds, window: WINDOW },
    measurements: [webSocket, fix].map(stored),
    checks: [judge("Rate against FIX's", speedRatio(webSocket, fix), 'at least', 0.7)],
  }
}
