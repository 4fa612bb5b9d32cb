// The same probes go to venues that differ only in what another agent has hidden.
import t from 'tap'
import { CHANGES, PUBLIC, questions } from '../../support/fix-probes.js'
import { fixVenue, limit, massQuote } from '../../support/fix-venue.js'
import { messageCommand } from '../../support/message.js'

/** Every byte that the prober gets. It also checks that the other's orders are untouched. */
function probe(t, at, act, readOnly) {
  const venue = fixVenue({ at, logins: { PROBER: { readOnly } } })
  const [prober, other] = [venue.logOn('PROBER'), venue.logOn('OTHER')]
  act(other, venue)
  const standing = () => JSON.stringify(other.send('AF', '584=m|585=7').map((each) => each[151]))
  const before = standing()
  const probes = [...PUBLIC, ...questions('OTHER'), ...CHANGES, ...questions('PROBER')]
  for (const route of ['', '115=OTHER|', '115=NOBODY|', '50=OTHER|', '128=OTHER|']) {
    for (const [type, fields] of probes) {
      prober.post(type, route + fields)
      venue.flush()
    }
  }
  prober.post('2', '7=1|16=0')
  venue.flush()
  t.equal(standing(), before)
  return prober.writes
    .join('')
    .replaceAll('\x01', '|')
    .split(/(?=8=FIX)/)
}

const iceberg = (id, quantity) => (other) =>
  other.send('D', limit(id, 'buy', quantity, 29, '111=10'))

const CASES = {
  'a closed call': {
    at: '2027-01-12 09:00',
    // Whether a side has any orders is public (Rules §4.4.1.3).
    quiet(other) {
      other.send('D', limit('bid', 'buy', 10, 20))
      other.send('D', limit('offer', 'sell', 10, 40))
    },
    busy(other) {
      other.send('D', limit('x', 'buy', 500, 31))
      other.send('G', limit('y', 'buy', 400, 32, '41=x'))
      other.send('i', massQuote('q', 'GMES 2703|132=27|133=35|134=10|135=10'))
    },
  },
  'continuous trading': {
    at: '2027-01-12 10:00',
    quiet: iceberg('only', 20),
    busy(other, venue) {
      other.send('D', limit('refused', 'buy', 10, 29.001))
      other.send('D', limit('killed', 'sell', 10, 31, '59=4'))
      other.send('a', '117=p|55=[N/A]|20005=10|20006=1000')
      venue.sequencer.submit(messageCommand('Private', 'OTHER'))
      iceberg('x', 900)(other)
    },
  },
}

for (const [name, { at, quiet, busy }] of Object.entries(CASES)) {
  for (const readOnly of [false, true]) {
    t.test(`nothing hidden shows in ${name} (read-only ${readOnly})`, async (t) => {
      const heard = probe(t, at, quiet, readOnly)
      t.notMatch(heard.join(''), '|35=3|', 'every probe is valid')
      t.match(heard.join(''), '|35=W|')
      t.strictSame(probe(t, at, busy, readOnly), heard)
    })
  }
}

t.test('the probes do notice what is public', async (t) => {
  const { at, quiet } = CASES['continuous trading']
  const shown = (other) => other.send('D', limit('only', 'buy', 20, 29))
  t.strictNotSame(probe(t, at, quiet, false), probe(t, at, shown, false))
})
