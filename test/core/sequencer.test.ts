import t from 'tap'
import { orderCommand } from '../../core/commands.js'
import { Journal } from '../../persistence/journal.js'
import { formatMadridTime } from '../../proto/madrid-time.js'
import { testVenue } from '../support/venue.js'

const product = 'GMES 2703'
const buy = (id) =>
  orderCommand({ agent: 'A', id, product, side: 'buy', quantity: 10, price: 30_000 })

function watched(options = {}) {
  const venue = testVenue(options)
  venue.admit('A')
  venue.flush()
  const steps = []
  const stored = () => venue.store.lastBatchNumber()
  venue.sequencer.join({
    onEvent: (event) => steps.push(event.type),
    seal: () => steps.push(`seal with ${stored()} stored`),
    release: () => steps.push(`release with ${stored()} stored`),
  })
  return { ...venue, steps }
}

t.test('commands that arrive together share a commit, and are released after it', async (t) => {
  const { sequencer, flush, steps } = watched()
  sequencer.submit(buy('1'))
  sequencer.submit(buy('2'))
  flush()
  t.same(steps, ['accepted', 'accepted', 'seal with 1 stored', 'release with 2 stored'])
})

t.test('a failed commit releases nothing, and nothing more is taken', async (t) => {
  const { sequencer, store, flush, steps } = watched()
  store.append = () => {
    throw new Error('disk full')
  }
  sequencer.submit(buy('1'))
  t.throws(flush, /disk full/)
  sequencer.submit(buy('2'))
  flush()
  t.same(steps, ['accepted', 'seal with 1 stored'])
})

t.test('an error halfway through a batch stores none of it', async (t) => {
  const { sequencer, store, flush } = watched()
  sequencer.submit(buy('1'))
  t.throws(() => sequencer.submit({ ...buy('2'), id: undefined }))
  flush()
  t.equal(Journal.recover(store).market.findOrder('A', '1'), undefined)
})

t.test('market time stands still while the clock is behind it', async (t) => {
  const { sequencer, market, advanceTo } = watched()
  advanceTo('2027-01-11 08:00')
  sequencer.submit(buy('1'))
  t.equal(formatMadridTime(market.time), '2027-01-12T10:00:00.000+01:00')
})

t.test('timers missed in an outage fire in order, each at its own time', async (t) => {
  const { sequencer } = testVenue({ store: watched().store, at: '2027-01-13 09:32' })
  const phases = []
  sequencer.join({
    onEvent(event, time) {
      if (event.type === 'phase' && event.product === product)
        phases.push(`${formatMadridTime(time).slice(8, 16)} ${event.phase}`)
    },
  })
  sequencer.tick()
  t.same(phases, ['12T18:00 FIN', '13T00:00 UPC', '13T08:30 AUC', '13T09:30 MAT'])
})
