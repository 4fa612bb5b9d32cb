import fc from 'fast-check'
import t from 'tap'
import { listenFix } from '../../../gateway/fix/server.js'
import { FixClient } from '../../support/fix-client.js'
import { fixTime, frame } from '../../support/fix-text.js'
import { fixVenue, limit, show } from '../../support/fix-venue.js'

t.test('a connection that does not log on in time is closed', async (t) => {
  const venue = fixVenue()
  const client = venue.connect('A')
  const closedAfter = (ms) => (venue.wait(ms), client.closed)
  t.same([9_999, 1].map(closedAfter), [false, true])
})

t.test('an oversized message ends its own session at once', async (t) => {
  const venue = fixVenue()
  const [a, b] = [venue.logOn('A'), venue.logOn('B')]
  a.peer.receive(Buffer.from('8=FIX.4.4\x019=999999999\x0135=D\x01'))
  t.same(show(a.read(), 35, 58), ['35=5|58=A message has at most 65536 bytes'])
  t.ok(a.closed)
  t.same(show(b.send('1', '112=X'), 35), ['35=0'])
})

t.test('garbled input is skipped, and uses no number', async (t) => {
  const client = fixVenue().logOn('A')
  client.peer.receive(Buffer.from('noise\x018=FIX.4.4\x019=5\x0135=0\x0110=000\x01'))
  t.same(show(client.send('1', '112=X'), 35, 34), ['35=0|34=2'])
})

t.test('messages past the rate are refused until the next second', async (t) => {
  const venue = fixVenue({ limits: { messagesPerSecond: 2 } })
  const client = venue.logOn('A')
  for (const id of ['1', '2', '3', '4']) client.post('D', limit(id, 'buy', 10, 30))
  client.post('F', '11=c|41=1|55=GMES 2703|54=1')
  client.post('H', '11=1|55=GMES 2703|54=1')
  const answers = client.read()
  const throttled = '58=throttled: The limit is 2 messages a second.'
  t.same(show(answers, 35, 58), [
    '35=8',
    '35=8',
    ...[8, 8, 9, 'j'].map((type) => `35=${type}|${throttled}`),
  ])
  t.equal(new Set(show(answers.slice(0, 4), 17)).size, 4, 'each ExecID differs')
  venue.wait(1000)
  t.same(show(client.send('D', limit('3', 'buy', 10, 30)), 150), ['150=0'])
  for (let count = 0; count < 20; count++) client.post('0')
  t.same(show(client.read(), 35, 58), ['35=5|58=throttled: Far too many messages'])
})

for (const reset of [false, true]) {
  t.test(
    `a client that stops reading is dropped, and loses nothing (reset ${reset})`,
    async (t) => {
      const venue = fixVenue({ limits: { maxUnsentBytes: 2000 } })
      const [a, b] = [venue.logOn('A'), venue.logOn('B')]
      a.send('D', limit('s', 'sell', 1000, 30))
      a.stalled = true
      for (let id = 0; id < 30; id++) b.send('D', limit(id, 'buy', 10, 30))
      t.same([a.closed, b.closed], [true, false])
      const back = venue.connect('A', reset ? 1 : a.sequence)
      const afterLogon = back.logon(reset ? '141=Y' : '')
      const resent = reset ? [] : back.send('2', `7=3|16=${afterLogon[0][34] - 1}`)
      t.same(
        show([...resent, ...afterLogon.slice(1)], 14),
        Array.from({ length: 30 }, (_, index) => `14=${10 * (index + 1)}`),
      )
    },
  )
}

t.test('well-framed nonsense gets valid answers, and leaves a journal that recovers', async (t) => {
  const venue = fixVenue()
  const bystander = venue.logOn('B')
  const tags = [1, 7, 11, 16, 18, 34, 36, 38, 40, 41, 43, 44, 54, 55, 59, 75, 97, 108, 111, 112]
  const tag = fc.constantFrom(...tags, 115, 117, 122, 123, 141, 790, 20001, 20002)
  const value = fc.constantFrom(
    ...['', '0', '1', '2', '4', '20', '-1', '0.001', 'Y', 'G', 'D', 'ñ', '99991231', '00000000'],
    ...['2147483648', '9007199254740991', '9'.repeat(400), '1e9', 'x'.repeat(3000)],
  )
  const order = { 11: 'x', 55: 'GMES 2703', 54: 1, 38: 50, 40: 2, 44: 30, 60: fixTime() }
  const bodies = {
    A: { 98: 0, 108: 30, 141: 'Y' },
    D: order,
    G: { ...order, 11: 'y', 41: 'x' },
    F: { 11: 'c', 41: 'x', 55: 'GMES 2703', 54: 1, 60: fixTime() },
    H: { 11: 'x', 55: 'GMES 2703', 54: 1 },
    1: { 112: 'X' },
    2: { 7: 1, 16: 0 },
    4: { 36: 5 },
  }
  const message = fc.tuple(
    fc.constantFrom(...Object.keys(bodies)),
    fc.array(fc.tuple(tag, value), { maxLength: 2 }),
  )
  const property = fc.property(fc.array(message, { size: 'medium', maxLength: 8 }), (messages) => {
    const client = venue.connect('A')
    t.equal(client.logon('141=Y')[0][35], 'A')
    for (const [type, changes] of messages) {
      const { 34: number = client.sequence++, ...body } = {
        ...bodies[type],
        ...Object.fromEntries(changes),
      }
      const fields = Object.entries(body).map((field) => field.join('='))
      const header = `35=${type}|49=A|56=CIERZO|34=${number}|52=${fixTime(venue.realClock.time)}`
      client.peer.receive(frame([header, ...fields].join('|')))
    }
    client.read()
    client.drop()
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
  t.same(show(bystander.send('1', '112=X'), 35), ['35=0'])
  const back = fixVenue({ store: venue.store }).connect('B', bystander.sequence)
  t.same(show(back.logon(), 35, 34), ['35=A|34=3'])
})

t.test('over TCP, a client that half-closes is still answered, and closing logs out', async (t) => {
  const { gateway } = fixVenue({ defer: setImmediate, clock: Date })
  const server = await listenFix(gateway, { host: '127.0.0.1', port: 0 })
  await t.rejects(listenFix(gateway, { host: '127.0.0.1', port: server.port }), /EADDRINUSE/)
  const a = await FixClient.connect(server.port, 'A')
  const b = await FixClient.connect(server.port, 'B')
  await Promise.all([a.logon(), b.logon()])
  a.order(limit('s', 'sell', 10, 30))
  a.socket.end()
  t.match(await a.next(), { 150: '0' })
  t.equal(await a.next(), undefined)
  await server.close()
  t.match(await b.next(), { 35: '5', 58: 'The venue is stopping' })
})
