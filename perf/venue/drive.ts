import { encodeIntoCompressedBase64 } from 'hdr-histogram-js'
import { FixSession } from '../load/fix-session.js'
import { Load, type LoadRun } from '../load/load.js'
import type { OrderRequest } from '../load/requests.js'
import { WsSession } from '../load/ws-session.js'
import { type Contender, latencyHistogram, recordElapsed, type Trial } from '../measurement.js'
import type { Bench } from '../part.js'
import type { Interval } from '../results/format.js'
import { liquibookTraffic } from '../workloads/traffic.js'
import { type RunningVenue, type Venue, withVenue } from './venues.js'

/** Requests in flight while throughput is measured. */
export const WINDOW = 2000

const FIRST_ROUND_WINDOWS = 2
/**
 * The first round's requests, for each second of a run. V8 optimises code by how often it has run,
 * so a warm-up sized by time alone would leave a slow machine's venue half compiled.
 */
const FIRST_ROUND = { oneAtATime: 5000, pipelined: 30_000 }
const ROUNDS_IN_A_RUN = 8
const MAX_ROUNDS = 12
const SETTLED_ROUNDS = 2
const GAIN = 1.1
/** A run is encoded beforehand, and must fit in memory. */
const MAX_REQUESTS = 3_000_000
const INTERVALS = 10

export type Drive = (load: Load<OrderRequest>, running: RunningVenue) => Promise<Trial>

/** Each trial starts its venue afresh, so that none inherits a book or shares the processors. */
export function contender(bench: Bench, venue: Venue, drive: Drive, connect = overFix): Contender {
  const run = (): Promise<Trial> =>
    withVenue(venue, bench.scratch, (running) =>
      withLoad(connect(running, venue), (load) => drive(load, running)),
    )
  return { name: venue.name, role: venue.role, run }
}

export function overFix({ fixPort: port }: RunningVenue, { role }: Venue): Load<OrderRequest> {
  return new Load<OrderRequest>(liquibookTraffic(), (login, receiver) => {
    return new FixSession({ port, login, echo: role === 'floor' }, receiver)
  })
}

export function overWebSocket({ wsPort }: RunningVenue): Load<OrderRequest> {
  return new Load(liquibookTraffic(), (login, receiver) => new WsSession(wsPort, login, receiver))
}

export async function withLoad<Request, Result>(
  load: Load<Request>,
  use: (load: Load<Request>) => Promise<Result>,
): Promise<Result> {
  try {
    await load.logOn()
    return await use(load)
  } finally {
    load.close()
  }
}

export function requestsIn(seconds: number, perSecond: number): number {
  return Math.min(Math.ceil(seconds * perSecond), MAX_REQUESTS)
}

/** Sends a long round, then short ones until they stop getting faster. Gives the best rate. */
export async function warmUp<Request>(
  load: Load<Request>,
  window: number,
  { seconds }: Bench,
): Promise<number> {
  const counted = requestsIn(seconds, window === 1 ? FIRST_ROUND.oneAtATime : FIRST_ROUND.pipelined)
  const first = Math.max(counted, FIRST_ROUND_WINDOWS * window)
  let best = (await load.run(first, { window })).perSecond
  for (let round = 0, settled = 0; round < MAX_ROUNDS && settled < SETTLED_ROUNDS; round++) {
    const { perSecond } = await load.run(requestsIn(seconds / ROUNDS_IN_A_RUN, best), { window })
    settled = perSecond > best * GAIN ? 0 : settled + 1
    best = Math.max(best, perSecond)
  }
  return best
}

/** As fast as the venue answers, after a warm-up of the same kind. */
export async function flatOut<Request>(load: Load<Request>, bench: Bench): Promise<LoadRun> {
  const perSecond = await warmUp(load, WINDOW, bench)
  return load.run(requestsIn(bench.seconds, perSecond), { window: WINDOW })
}

/** Small batches take paths of their own, so the rate too gets a warm-up. */
export async function settleAt<Request>(
  load: Load<Request>,
  perSecond: number,
  bench: Bench,
): Promise<void> {
  await warmUp(load, WINDOW, bench)
  await load.run(requestsIn(bench.seconds / 2, perSecond), { perSecond })
}

export async function atRate<Request>(
  load: Load<Request>,
  perSecond: number,
  { seconds }: Bench,
): Promise<LoadRun> {
  const run = await load.run(requestsIn(seconds, perSecond), { perSecond })
  return { ...run, overTime: intervalsOf(run, perSecond) }
}

function intervalsOf({ requests, dueAt, answeredAt }: LoadRun, perSecond: number): Interval[] {
  const size = Math.ceil(requests / INTERVALS)
  const latency = latencyHistogram()
  const intervals: Interval[] = []
  for (let first = 0; first < requests; first += size) {
    const end = Math.min(first + size, requests)
    latency.reset()
    for (let index = first; index < end; index++) {
      recordElapsed(latency, dueAt[index], answeredAt[index])
    }
    const [startSeconds, seconds] = [first / perSecond, (end - first) / perSecond]
    intervals.push({ startSeconds, seconds, histogram: encodeIntoCompressedBase64(latency) })
  }
  return intervals
}
