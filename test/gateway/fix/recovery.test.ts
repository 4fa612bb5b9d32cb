import t from 'tap'
import { fixVenue, limit, show } from '../../support/fix-venue.js'

const numbers = (count, first) => Array.from({ length: count }, (_, index) => first + index)

/** A sells 50, and B is ready to buy. */
function restingSell(options) {
  const venue = fixVenue(options)
  const a = venue.logOn('A')
  const b = venue.logOn('B')
  a.send('D', limit('s', 'sell', 50, 30))
  return { venue, a, b }
}

t.test('nothing is written before it is stored, and a batch is one write', async (t) => {
  const { venue, b } = restingSell()
  const { store } = venue
  const append = store.append.bind(store)
  const writesAtCommit = []
  store.append = (...batch) => {
    writesAtCommit.push(b.writes.length)
    append(...batch)
  }
  for (const id of ['b1', 'b2', 'b3']) b.post('D', limit(id, 'buy', 10, 30))
  venue.flush()
  t.same([writesAtCommit, b.writes.length, b.read().length], [[0], 1, 6])
})

t.test('an order whose commit fails is not answered, and is asked for again', async (t) => {
  const { venue, b } = restingSell()
  const { store } = venue
  store.append = () => {
    throw new Error('The disk is full')
  }
  t.throws(() => b.send('D', limit('b', 'buy', 10, 30)), /disk is full/)
  t.same(b.writes, [])
  delete store.append
  const back = fixVenue({ store }).connect('B', b.sequence)
  t.same(show(back.logon(), 35, 34, 7), ['35=A|34=2', '35=2|34=3|7=2'])
})

t.test('a resend fills the gaps around each report', async (t) => {
  const venue = fixVenue()
  const client = venue.logOn('A')
  const heartbeats = (count) => numbers(count, 0).forEach(() => client.send('1', '112=X'))
  heartbeats(3)
  const [original] = client.send('D', limit('b', 'buy', 10, 30))
  heartbeats(6)
  venue.wait(1000)
  const resent = client.send('2', '7=2|16=10')
  t.same(show(resent, 35, 34, 43, 123, 36), [
    '35=4|34=2|43=Y|123=Y|36=5',
    '35=8|34=5|43=Y',
    '35=4|34=6|43=Y|123=Y|36=11',
  ])
  const { 9: length, 10: sum } = resent[1]
  const changed = { 9: length, 10: sum, 43: 'Y', 52: '20270112-09:00:01.000', 122: original[52] }
  t.same(resent[1], { ...original, ...changed })
})

for (const restart of [false, true]) {
  for (const reset of [false, true]) {
    t.test(
      `a fill made while away arrives once (restart ${restart}, reset ${reset})`,
      async (t) => {
        const { venue, a, b } = restingSell()
        a.drop()
        b.send('D', limit('b', 'buy', 10, 30))
        const next = restart ? fixVenue({ store: venue.store }) : venue
        const back = next.connect('A', reset ? 1 : a.sequence)
        t.same(
          show(back.logon(reset ? '141=Y' : ''), 35, 34, 17, 43, 97),
          reset ? ['35=A|34=1', '35=8|34=2|17=A-2'] : ['35=A|34=3', '35=8|34=4|17=A-2'],
        )
        back.drop()
        t.same(show(next.connect('A').logon('141=Y'), 35), ['35=A'])
      },
    )
  }
}

t.test('after a crash the numbers go on, and every kind of answer can be resent', async (t) => {
  const { venue, a } = restingSell()
  a.send('H', '11=s|55=GMES 2703|54=2')
  a.send('F', '11=c|41=none|55=GMES 2703|54=2')
  a.send('1', '112=X')
  a.send('0')
  const back = fixVenue({ store: venue.store }).connect('A', a.sequence)
  t.same(show(back.logon(), 35, 34), ['35=A|34=6'])
  t.same(show(back.send('2', '7=2|16=0'), 35, 34, 150, 36), [
    '35=8|34=2|150=0',
    '35=8|34=3|150=I',
    '35=9|34=4',
    '35=4|34=5|36=7',
  ])
  t.same(show(back.send('D', limit('s2', 'sell', 10, 31)), 34, 37, 17), ['34=7|37=A-2|17=A-3'])
})

t.test('a report that a crash may have cut off survives a reset, marked PossResend', async (t) => {
  const { venue, b } = restingSell()
  b.send('D', limit('b', 'buy', 10, 30))
  const next = fixVenue({ store: venue.store })
  const refused = next.connect('A')
  t.match(refused.logon(), [{ 58: /too low/ }])
  const interrupted = next.connect('A')
  interrupted.post('A', '98=0|108=30|141=Y')
  interrupted.drop()
  t.same(show(next.connect('A').logon('141=Y'), 35, 34, 17, 97), [
    '35=A|34=1',
    '35=8|34=2|17=A-2|97=Y',
  ])
})

t.test('a report that is known to have left is not repeated after a crash', async (t) => {
  const { venue } = restingSell()
  venue.wait(100)
  t.same(show(fixVenue({ store: venue.store }).connect('A').logon('141=Y'), 35), ['35=A'])
})

t.test('a long resend waits for its reader, while others trade', async (t) => {
  const maxUnsentBytes = 65_536
  const { venue, a, b } = restingSell({ limits: { maxUnsentBytes } })
  for (const id of numbers(1500, 0)) {
    a.post('D', limit(id, 'buy', 10, 20))
    if (id % 10 === 9) a.read()
  }
  a.stalled = true
  a.post('2', '7=2|16=0')
  a.post('1', '112=AFTER')
  const received = a.read()
  t.ok(received.length < 200 && a.paused, 'only a chunk is out, and input waits')
  t.same(show(b.send('D', limit('b', 'buy', 10, 30)), 150), ['150=0', '150=F'])
  while (a.unsentBytes > 0) {
    a.drain()
    received.push(...a.read())
  }
  t.same(
    received.map((message) => Number(message[34])),
    numbers(1503, 2),
  )
  t.same(show(received.slice(-3), 43, 150, 112), ['43=Y|150=0', '150=F', '112=AFTER'])
  t.notOk(a.closed || a.paused || venue.deferred.length > 0)
})

t.test('a backlog of many chunks arrives in order', async (t) => {
  const venue = fixVenue()
  const a = venue.logOn('A')
  for (const id of numbers(1200, 0)) a.post('D', limit(id, 'buy', 10, 20))
  a.read()
  a.send('5')
  venue.advanceTo('2027-01-12 18:00')
  const reports = venue.connect('A').logon('141=Y').slice(1)
  t.same(
    show(reports, 34, 17, 150),
    numbers(1200, 0).map((index) => `34=${index + 2}|17=A-${index + 1201}|150=C`),
  )
})
