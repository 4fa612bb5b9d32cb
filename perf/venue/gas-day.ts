import { BenchError } from '../bench-error.js'
import { FixSession } from '../load/fix-session.js'
import { Load } from '../load/load.js'
import { interleave, median, stored } from '../measurement.js'
import type { Part } from '../part.js'
import { GAS_DAY_PRODUCTS, GasDay, SUBSCRIBERS } from '../workloads/gas-day.js'
import { atRate, flatOut, withLoad } from './drive.js'
import { cierzoVenue, withVenue } from './venues.js'

export const gasDay: Part = (bench) => {
  const venue = cierzoVenue('disk')
  const { role } = venue
  return withVenue(venue, bench.scratch, ({ fixPort: port }) => {
    const sessions: FixSession[] = []
    const connected = new Load(new GasDay(), (login, receiver) => {
      const watches = SUBSCRIBERS.includes(login) ? GAS_DAY_PRODUCTS : []
      const session = new FixSession({ port, login, watches }, receiver)
      sessions.push(session)
      return session
    })
    return withLoad(connected, async (load) => {
      for (const session of sessions) session.subscribe()
      const full = { name: 'Cierzo, flat out', role, run: () => flatOut(load, bench) }
      const [peak] = await interleave([full], bench.repeats)
      const rate = Math.round(median(peak.rates) / 4)
      const paced = {
        name: 'Cierzo, a quarter of that',
        role,
        run: () => atRate(load, rate, bench),
      }
      const [steady] = await interleave([paced], bench.repeats)
      if (load.marketDataMessages <= SUBSCRIBERS.length * GAS_DAY_PRODUCTS.length) {
        throw new BenchError('The subscribers got no increments.')
      }
      return {
        title: 'A gas day over FIX, disk durability',
        note:
          `${sessions.length} connections in Spot and Futures; each request was answered exactly ` +
          `once, and subscribers got ${load.marketDataMessages} messages.`,
        settings: { seconds: bench.seconds },
        measurements: [peak, steady].map(stored),
        checks: [],
      }
    })
  })
}
