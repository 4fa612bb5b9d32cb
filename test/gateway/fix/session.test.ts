import t from 'tap'
import { fixTime, frame } from '../../support/fix-text.js'
import { fixVenue, limit, show } from '../../support/fix-venue.js'

const duplicate = (venue) => `43=Y|122=${fixTime(venue.realClock.time)}`

t.test('a session logs on, is tested and logs out', async (t) => {
  const client = fixVenue().connect('A')
  t.same(show(client.logon(), 35, 34, 49, 56, 108), ['35=A|34=1|49=CIERZO|56=A|108=30'])
  t.same(show(client.send('1', '112=HELLO'), 35, 34, 112), ['35=0|34=2|112=HELLO'])
  t.same(show(client.send('5'), 35, 34), ['35=5|34=3'])
  t.ok(client.closed)
})

t.test('silence brings a Heartbeat, a TestRequest and then a Logout', async (t) => {
  const venue = fixVenue()
  const client = venue.logOn('A')
  const after = (ms) => (venue.wait(ms), show(client.read(), 35))
  t.same([29_999, 1, 6_000, 36_000].map(after), [[], ['35=0'], ['35=1'], ['35=5']])
  t.ok(client.closed)
})

t.test('a ResendRequest that is too high is served, and then asked about once', async (t) => {
  const client = fixVenue().logOn('A')
  client.sequence = 5
  const answer = client.send('2', '7=1|16=0')
  t.same(show(answer, 35, 34, 36, 7, 16), ['35=4|34=1|36=2', '35=2|34=2|7=2|16=0'])
  t.same(client.send('0'), [])
})

t.test('a first Logon numbered 77 is asked for everything from 1', async (t) => {
  const client = fixVenue().connect('A', 77)
  t.same(show(client.logon(), 35, 7, 16), ['35=A', '35=2|7=1|16=0'])
})

t.test('every reset starts again from 1', async (t) => {
  const venue = fixVenue()
  let client = venue.logOn('A')
  for (const reconnect of [false, false, true, true]) {
    if (reconnect) {
      client.drop()
      client = venue.connect('A')
    }
    client.sequence = 1
    t.same(show(client.logon('141=Y'), 35, 34, 141), ['35=A|34=1|141=Y'])
    t.same(show(client.send('D', limit('b', 'buy', 0, 30)), 35, 34), ['35=8|34=2'])
  }
})

t.test('orders behind a gap wait for it, and each is entered once', async (t) => {
  const venue = fixVenue()
  const client = venue.logOn('A')
  client.sequence = 4
  t.same(show(client.send('D', limit('late', 'buy', 10, 30)), 35, 7), ['35=2|7=2'])
  client.sequence = 2
  client.post('4', `${duplicate(venue)}|123=Y|36=3`)
  client.post('D', `${duplicate(venue)}|${limit('lost', 'buy', 10, 30)}`)
  client.post('D', `${duplicate(venue)}|${limit('late', 'buy', 10, 30)}`)
  t.same(show(client.read(), 11, 150), ['11=lost|150=0', '11=late|150=0'])
})

t.test('a SequenceReset moves the numbers up, never down', async (t) => {
  const client = fixVenue().logOn('A')
  t.same(client.send('4', '36=50'), [])
  t.same(show(client.send('4', '36=10'), 35, 371, 373), ['35=3|371=36|373=5'])
  client.sequence = 50
  t.same(show(client.send('1', '112=X'), 35), ['35=0'])
})

t.test('a number that is too low ends the session', async (t) => {
  const client = fixVenue().logOn('A')
  client.sequence = 1
  const expected = '35=5|58=MsgSeqNum too low, expecting 2 but received 1'
  t.same(show(client.send('0'), 35, 58), [expected])
  t.ok(client.closed)
})

t.test('invalid and unsupported messages are rejected, and the session goes on', async (t) => {
  const client = fixVenue().logOn('A')
  const tags = [35, 45, 371, 372, 373, 380]
  t.same(show(client.send('D', '55=X|54=1|40=2'), ...tags), ['35=3|45=2|371=11|372=D|373=1'])
  t.same(show(client.send('B', '148=News|33=1|58=x'), ...tags), ['35=j|45=3|372=B|380=3'])
  t.same(show(client.send('1', '112=X'), 35), ['35=0'])
})

t.test('a second Logon is turned away, and the first session is untouched', async (t) => {
  const venue = fixVenue()
  const first = venue.logOn('A')
  const second = venue.connect('A')
  t.same(show(second.logon('141=Y'), 35, 58), ['35=5|58=Already logged on elsewhere'])
  t.ok(second.closed)
  t.same(show(first.send('1', '112=X'), 35, 34), ['35=0|34=2'])
})

t.test('a faulty Logon is told why', async (t) => {
  const venue = fixVenue()
  const now = venue.realClock.time
  const answer = (fields) => {
    const client = venue.connect('A')
    client.peer.receive(frame(fields))
    return [...client.read().map((message) => message[58]), client.closed]
  }
  const logon = (target, time) => `35=A|49=A|56=${target}|34=1|52=${fixTime(time)}|98=0|108=30`
  t.same(answer(logon('OTHER', now)), ['CompID problem (tag 56)', true])
  t.same(answer(logon('CIERZO', now - 121_000)), ['SendingTime accuracy problem (tag 52)', true])
  t.same(answer('35=0|49=A|56=CIERZO|34=1'), ['The first message must be a Logon', true])
})

t.test('credentials are checked before anything behind the Logon is read', async (t) => {
  const authenticate = async ({ login, username, password }) =>
    username === 'ana' && password === 'right' ? { login, agents: ['X', 'Y'] } : undefined
  const venue = fixVenue({ authenticate })
  venue.admit('X')
  venue.admit('Y')
  const attempt = async (password) => {
    const client = venue.connect('DESK')
    client.post('A', `98=0|108=30|553=ana|554=${password}`)
    client.post('D', limit('b', 'buy', 10, 30))
    await new Promise(setImmediate)
    return client
  }
  t.match(show((await attempt('wrong')).read(), 35, 58), [/^35=5\|58=not_authorised/])
  t.equal(venue.market.findOrder('X', 'b'), undefined)
  const client = await attempt('right')
  t.same(show(client.read(), 35, 37), ['35=A', '35=8|37=X-1'])
  const onBehalfOf = (agent) => client.send('D', `115=${agent}|${limit('b', 'buy', 10, 30)}`)
  t.same(show(onBehalfOf('Y'), 37, 150), ['37=Y-1|150=0'])
  t.match(show(onBehalfOf('Z'), 150, 58), [/^150=8\|58=not_authorised/])
})

t.test('stopping logs everyone out', async (t) => {
  const venue = fixVenue()
  const client = venue.logOn('A')
  const stopped = venue.gateway.stop()
  t.same(show(client.read(), 35, 58), ['35=5|58=The venue is stopping'])
  await stopped
  t.ok(client.closed)
})
