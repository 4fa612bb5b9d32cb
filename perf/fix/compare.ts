import { type Comparison, interleave, type Measurement } from '../measurement.js'
import { Load } from './load.js'
import { cierzoVenue, quickfixVenue, type Venue, withVenue } from './venues.js'

const THROUGHPUT_TARGET = 3

export interface FixOptions {
  readonly orders: number
  readonly window: number
  readonly roundTrips: number
  readonly warmUp: number
  readonly repeats: number
  /** The folder under which the venues keep their data. */
  readonly data: string
}

/** So many orders, with at most `window` of them unanswered. */
type Stage = readonly [orders: number, window: number]

export async function compareThroughput(options: FixOptions): Promise<Comparison> {
  const { orders, window, warmUp } = options
  const venues = [cierzoVenue('disk'), quickfixVenue()]
  return {
    title: 'FIX, pipelined',
    note: `${orders} orders, up to ${window} in flight; each was accepted exactly once.`,
    measurements: await measure(venues, [[warmUp, window]], [orders, window], options),
    target: THROUGHPUT_TARGET,
  }
}

export async function compareRoundTrips(options: FixOptions): Promise<Comparison> {
  const { roundTrips, window, warmUp } = options
  const venues = [cierzoVenue('disk'), cierzoVenue('os'), quickfixVenue()]
  const single: Stage = [roundTrips, 1]
  return {
    title: 'FIX, one order at a time',
    note: `${roundTrips} orders; each was accepted exactly once.`,
    measurements: await measure(venues, [[warmUp, window], single], single, options),
  }
}

/** Each trial starts its venue afresh, so that none inherits a book or shares the processors. */
function measure(
  venues: readonly Venue[],
  warmUps: readonly Stage[],
  measured: Stage,
  { data, repeats }: FixOptions,
): Promise<Measurement[]> {
  const capacity = warmUps.reduce((total, [orders]) => total + orders, measured[0])
  const contenders = venues.map((venue) => ({
    name: venue.name,
    run: () =>
      withVenue(venue, data, async (port) => {
        const load = new Load(port, capacity)
        try {
          await load.logOn()
          for (const stage of warmUps) await load.run(...stage)
          return await load.run(...measured)
        } finally {
          load.close()
        }
      }),
  }))
  return interleave(contenders, repeats)
}
