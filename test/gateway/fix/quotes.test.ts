import t from 'tap'
import { fixVenue, limit, massQuote, show } from '../../support/fix-venue.js'

const MARCH = 'GMES 2703|132=29|133=31|134=10|135=20'
const APRIL = 'GMES 2704|132=28|133=32|134=10|135=20'
const openIds = (venue, agent) =>
  venue.market.agents
    .get(agent)
    .orders.list()
    .map(({ id }) => id)

t.test('a mass quote enters, moves and withdraws sides', async (t) => {
  const venue = fixVenue()
  const maker = venue.logOn('A')
  t.same(show(maker.send('i', massQuote('q1', MARCH)), 35, 11, 150, 38, 44, 117, 297), [
    '35=8|11=q1/e1/B|150=0|38=10|44=29.00',
    '35=8|11=q1/e1/S|150=0|38=20|44=31.00',
    '35=b|117=q1|297=0',
  ])
  const moved = maker.send('i', `293=30|${massQuote('q2', 'GMES 2703|132=29.5|135=0')}`)
  t.same(show(moved, 150, 38, 297), ['150=5|38=30', '150=4|38=20', '297=0'])
})

t.test('a refused side is named, and a condition refuses the whole', async (t) => {
  const maker = fixVenue().logOn('A')
  const ack = maker.send('i', massQuote('q1', 'GMES 2703|132=29|133=31.001|134=10|135=10')).at(-1)
  t.match(ack, { 297: '0', 295: '1', 299: 'e1', 135: '0', 368: '8', 58: /^bad_price: e1\/S: / })
  t.same(show(maker.send('i', massQuote('q2', 'NONE|132=1|134=10')), 297, 300), ['297=5|300=1'])
  for (const fields of [
    `537=0|${massQuote('q3', MARCH)}`,
    massQuote('q3', `${MARCH}|15=USD`),
    massQuote('q3', `${MARCH}|40=1`),
    massQuote('q3', `${MARCH}|62=20270112-10:00:00`),
  ]) {
    t.match(maker.send('i', fields), [{ 35: 'b', 297: '5', 58: /^not_allowed/ }], fields)
  }
})

t.test('a quote cancel takes quotes alone', async (t) => {
  const venue = fixVenue()
  const maker = venue.logOn('A')
  maker.send('D', limit('own', 'buy', 10, 28))
  maker.send('i', massQuote('q', MARCH, APRIL))
  t.same(show(maker.send('Z', '117=c|298=1'), 297), ['297=5'], 'no symbols is not all symbols')
  t.same(show(maker.send('Z', '117=c|298=1|295=1|55=GMES 2704'), 11, 297), [
    '11=q/e2/B',
    '11=q/e2/S',
    '297=1',
  ])
  t.match(maker.send('Z', '117=c|298=4').at(-1), { 117: 'c', 297: '4' })
  t.same(openIds(venue, 'A'), ['own'])
})

t.test('a mass cancel chooses by product, side and portfolio', async (t) => {
  const venue = fixVenue()
  const client = venue.logOn('A')
  client.send('i', massQuote('q', MARCH, APRIL))
  const cancel = (fields) => show(client.send('q', `11=m|${fields}`), 530, 531, 532, 533).at(-1)
  t.equal(cancel('530=1'), '530=1|531=0')
  t.equal(cancel('530=3'), '530=3|531=0')
  t.equal(cancel('530=7|54=5'), '530=7|531=0')
  t.equal(cancel('530=1|55=NONE'), '530=1|531=0|532=1')
  t.equal(cancel('530=7|20007=OTHER'), '530=7|531=7|533=0')
  t.equal(cancel('530=1|55=GMES 2703|54=2'), '530=1|531=1|533=1')
  t.same(openIds(venue, 'A'), ['q/e1/B', 'q/e2/B', 'q/e2/S'])
  t.equal(cancel('530=7'), '530=7|531=7|533=3')
})

t.test('the kill switch cancels and blocks, for every login of the agent', async (t) => {
  const venue = fixVenue({ logins: { RISK: { agents: ['A'] } } })
  const [desk, risk] = [venue.logOn('A'), venue.logOn('RISK')]
  desk.send('D', limit('1', 'buy', 10, 30))
  t.same(show(risk.send('q', '11=k|530=7|54=1|20004=Y'), 531), ['531=0'])
  t.same(show(risk.send('q', '11=k|530=7|20004=Y'), 533, 58), ['533=1|58=kill_switch: On.'])
  t.same(show(desk.read(), 150, 58), ['150=4|58=kill_switch'])
  t.match(desk.send('D', limit('2', 'buy', 10, 30)), [{ 58: /^not_authorised/ }])
  risk.send('q', '11=k|530=7|20004=N')
  t.same(show(desk.send('D', limit('2', 'buy', 10, 30)), 150), ['150=0'])
})

t.test('protection trips, is announced, and is set again', async (t) => {
  const venue = fixVenue()
  const [maker, taker] = [venue.logOn('A'), venue.logOn('B')]
  const protect = (fields) => show(maker.send('a', `117=p|55=[N/A]${fields}`), 35, 117, 297)
  t.same(protect(''), ['35=b|117=p|297=5'])
  t.same(protect('|20005=10'), ['35=b|117=p|297=5'])
  t.same(protect('|20005=10|20006=1000'), ['35=b|117=p|297=0'])
  maker.send('i', massQuote('q1', MARCH))
  taker.send('D', limit('t', 'buy', 10, 31))
  t.same(show(maker.read(), 150, 297, 58), [
    '150=F',
    '297=4|58=protection: Quotes traded 10 within the window.',
    '150=4|58=protection',
    '150=4|58=protection',
  ])
  t.same(show(maker.send('i', massQuote('q2', MARCH)), 297), ['297=5'])
  protect('|20005=10|20006=1000')
  t.equal(maker.send('i', massQuote('q3', MARCH)).at(-1)[297], '0')
})

const ENDINGS = {
  'a lost connection': (client) => client.drop(),
  'a half-close': (client) => client.peer.inputEnded(),
  'a Logout': (client) => client.send('5'),
  silence: (client, venue) => [40_000, 40_000].forEach(venue.wait),
  'an oversized message': (client) => client.peer.receive(Buffer.from('8=FIX.4.4\x019=999999\x01')),
  'a dismissal': (client, venue) => venue.gateway.dismiss('A', 'Revoked'),
  'a clean stop': (client, venue) => void venue.gateway.stop(),
  'a stalled reader': (client) => {
    client.stalled = true
    for (let count = 0; count < 100; count++) client.send('1', '112=X')
  },
}

for (const [name, end] of Object.entries(ENDINGS)) {
  t.test(`cancel on disconnect acts on ${name}`, async (t) => {
    const venue = fixVenue({ limits: { maxUnsentBytes: 2000 }, logins: { A2: { agents: ['A'] } } })
    const client = venue.connect('A')
    client.logon('20003=Y')
    client.send('D', limit('guarded', 'buy', 10, 30, '59=1'))
    venue.logOn('A2').send('D', limit('other', 'buy', 10, 30))
    end(client, venue)
    venue.flush()
    t.same(openIds(venue, 'A'), ['other'])
    const back = fixVenue({ store: venue.store }).connect('A')
    t.same(show(back.logon('141=Y').slice(-1), 11, 58), ['11=guarded|58=disconnected'])
  })
}

t.test('cancel on disconnect acts after a crash, and lasts for one connection', async (t) => {
  const crashed = fixVenue()
  const before = crashed.connect('A')
  before.logon('20003=Y')
  before.send('D', limit('1', 'buy', 10, 30))
  const venue = fixVenue({ store: crashed.store })
  venue.sequencer.submitBeforeTimers({ type: 'restart', at: venue.sequencer.now() })
  const client = venue.connect('A', before.sequence)
  t.same(show(client.logon(), 35, 58), ['35=A', '35=8|58=disconnected'])
  client.send('D', limit('2', 'buy', 10, 30))
  client.drop()
  t.same(openIds(venue, 'A'), ['2'])
})
