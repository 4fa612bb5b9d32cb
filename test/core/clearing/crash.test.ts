import t from 'tap'
import { orderCommand } from '../../../core/commands.js'
import { readJournal } from '../../simulation/auditor.js'
import { MemoryStore } from '../../support/memory-store.js'
import { DAY_AHEAD } from '../../support/settlement.js'
import { testVenue } from '../../support/venue.js'

function trade({ sequencer }, product) {
  for (const [agent, side] of [
    ['S', 'sell'],
    ['A', 'buy'],
  ]) {
    const terms = { id: product, product, side, price: 30_000, quantity: 10 }
    sequencer.submit(orderCommand({ agent, login: agent, ...terms }))
  }
}

/** Each loses the process at another point of Monday's billing. */
const CRASHES = {
  'after the first invoice': (venue) => {
    const { report } = venue.market.view
    const { listener } = report
    report.listener = (event, time) => {
      listener(event, time)
      if (event.type === 'invoiced') throw new Error('Power cut')
    }
    t.throws(() => venue.advanceTo('2027-01-18 09:00'), /Power cut/)
  },
  'before the commit': (venue) => venue.advanceTo('2027-01-18 09:00'),
  'after the commit': (venue) => {
    venue.advanceTo('2027-01-18 09:00')
    venue.flush()
  },
}

for (const [moment, crash] of Object.entries(CRASHES)) {
  const store = new MemoryStore()
  const venue = testVenue({ store, settings: { families: DAY_AHEAD } })
  for (const agent of ['A', 'S']) venue.admit(agent)
  trade(venue, 'DA_TVB_We270113')
  venue.advanceTo('2027-01-18 07:00')
  venue.flush()
  crash(venue)

  const again = testVenue({ store, at: '2027-01-19 10:00' })
  trade(again, 'DA_TVB_We270120')
  again.advanceTo('2027-01-28 10:00')
  again.flush()
  const events = readJournal(store, 1).flatMap((step) => step.events)
  const all = (type) => events.filter((event) => event.type === type)
  t.same(
    {
      invoices: all('invoiced').map(({ invoice }) => invoice.id),
      notes: all('noted').map(({ note }) => note.id),
      orders: all('paymentOrdered').map(({ payment }) => payment.number),
      entries: all('posted').map(({ entry }) => entry),
    },
    {
      invoices: ['C0001-1', 'V0002-1', 'C0001-2', 'V0002-2'],
      notes: ['N0001-1', 'N0002-1', 'N0001-2', 'N0002-2'],
      orders: [1, 2],
      entries: [1, 2, 3, 4, 5, 6, 7, 8],
    },
    `a crash ${moment} leaves no gap and no duplicate`,
  )
}
