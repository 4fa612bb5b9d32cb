import t from 'tap'
import { archiveFault } from '../../../persistence/archive/fault.js'
import { fixVenue, limit, show } from '../../support/fix-venue.js'

t.test('a resend from a segment that is away ends that session alone', async (t) => {
  const venue = fixVenue()
  const [first, second] = [venue.logOn('A'), venue.logOn('B')]
  first.send('D', limit('a', 'buy', 10, 30))
  venue.store.batch = () => {
    throw archiveFault('/a/path is away')
  }
  t.match(show(first.send('2', '7=1|16=0'), 35, 58), [/35=5.*That history is in an archive/])
  t.ok(first.closed)
  t.match(show(second.send('D', limit('b', 'buy', 10, 30)), 35, 150), [/35=8.*150=0/])
})
