import t from 'tap'
import { brief, MARCH, order } from '../../support/ws-client.js'
import { wsVenue } from '../../support/ws-venue.js'
import { messageCommand } from '../../support/message.js'

const resuming = (login, sequence) => ({ logon: { login, resume: [{ agent: login, sequence }] } })
const numbers = (length, first = 1) => Array.from({ length }, (_, index) => first + index)
const sequencesOf = (messages) => messages.flatMap(({ event }) => (event ? [event.sequence] : []))

function withHistory(events, options = {}) {
  const venue = wsVenue(options)
  const a = venue.logOn('A')
  for (const id of numbers(events))
    a[id % 100 === 0 ? 'ask' : 'post'](order(`o${id}`, 'buy', 10, 30))
  a.ask({ logout: {} })
  return venue
}

t.test('a logon that is refused says why, and nothing after it is acted on', async (t) => {
  const venue = withHistory(2)
  const cases = [
    [{ heartbeat: {} }, 'bad_logon'],
    [{ logon: { login: 'A', heartbeatSeconds: 301 } }, 'bad_logon'],
    [{ logon: { login: 'A', token: 'wrong' } }, 'not_authorised'],
    [resuming('A', 3), 'bad_resume'],
    [{ logon: { login: 'B', resume: [{ agent: 'A' }] } }, 'bad_resume'],
  ]
  for (const [request, reason] of cases) {
    const wire = venue.connect()
    t.same([wire.say(request, { killSwitch: {} }), wire.closed], [[`#1 loggedOut ${reason}`], true])
  }
  t.equal(venue.market.agents.get('A').lastSequence, 2)
})

t.test('heartbeats keep a connection, and silence ends it', async (t) => {
  const venue = wsVenue()
  const [a, mute] = [venue.logOn('A'), venue.connect()]
  venue.wait(9999)
  t.same([a.hear(), mute.hear()], [[], []])
  venue.wait(1)
  t.same([a.hear(), mute.hear()], [['heartbeat'], ['loggedOut silent']])
  t.same(a.say({ heartbeat: {} }), ['#1 heartbeat'])
  venue.wait(24_999)
  t.same(a.hear(), ['heartbeat'])
  venue.wait(1)
  t.same([a.hear(), a.closed], [['loggedOut silent'], true])
})

t.test("cancel on disconnect takes the login's orders, however the connection ends", async (t) => {
  const removal = 'A3 removed goes disconnected'
  const endings = {
    dropped: (_venue, a) => a.peer.disconnected(),
    logout: (_venue, a) => t.same(a.say({ logout: {} }), [removal, '#2 loggedOut logout']),
    silent: (venue) => venue.wait(25_000),
    superseded: (venue, a) =>
      t.same(venue.logOn('A') && a.hear(), [removal, 'loggedOut superseded']),
    revoked: (venue, a) => t.same(venue.gateway.dropLogin('A') ?? a.hear(), ['loggedOut revoked']),
  }
  for (const [name, end] of Object.entries(endings)) {
    const venue = wsVenue({ logins: { DESK: { agents: ['A'] } } })
    venue.logOn('DESK').ask(order('stays', 'buy', 10, 29))
    const a = venue.logOn('A', { cancelOnDisconnect: true })
    a.ask(order('goes', 'buy', 10, 30))
    venue.logOn('A', { readOnly: true, cancelOnDisconnect: true }).peer.disconnected()
    const open = () =>
      venue.market.agents
        .get('A')
        .orders.list()
        .map(({ id }) => id)
    t.same(open().sort(), ['goes', 'stays'])
    end(venue, a)
    t.same(open(), ['stays'], name)
  }
})

t.test('a drop copy sees all and changes nothing; a representative names its agent', async (t) => {
  const logins = { REP: { agents: ['A', 'B'] }, COPY: { agents: ['B'], readOnly: true } }
  const venue = wsVenue({ logins })
  const [rep, copy] = [venue.logOn('REP'), venue.logOn('COPY')]
  t.same(rep.say(order('x', 'buy', 10, 29), { agent: 'B', ...order('x', 'sell', 10, 31) }), [
    '#1 A1 accepted x',
    '#2 B1 accepted x',
  ])
  t.same(copy.say({ cancel: { id: 'x' } }, { killSwitch: {} }, { openOrders: {} }), [
    ...['B1 accepted x', '#1 refused not_authorised', '#2 refused not_authorised', '#3 openOrders'],
  ])
})

t.test('without a login, or without an agent, only products can be read', async (t) => {
  const venue = wsVenue({ logins: { BROKER: { role: 'broker', agents: ['A'] } } })
  const visitors = [venue.logOn(''), venue.logOn('BROKER')]
  venue.logOn('A').ask(order('s', 'sell', 20, 30))
  venue.logOn('B').ask(order('b', 'buy', 10, 30))
  const barred = [
    { subscribe: {} },
    { openOrders: {} },
    { agent: 'A', trades: {} },
    { massCancel: {} },
  ]
  for (const visitor of visitors) {
    t.same(
      visitor.say(...barred),
      numbers(4).map((ref) => `#${ref} refused not_authorised`),
    )
    const { products } = visitor.ask({ products: { follow: true } })[0].products
    t.match(
      products.find(({ code }) => code === MARCH),
      { phase: 4, lastTradePrice: 30_000, tick: 10 },
    )
  }
  venue.advanceTo('2027-01-12 18:00')
  t.match(
    visitors[0].read().find(({ phase }) => phase?.product === MARCH),
    { phase: { phase: 6 } },
  )
  venue.advanceTo('2027-02-01 08:00')
  const news = visitors[0].read()
  t.ok(news.some(({ delisted }) => delisted?.product === MARCH))
  t.ok(news.some(({ listed }) => listed?.code.startsWith('GMES')))
})

t.test('a replay repeats the live stream exactly, from any number', async (t) => {
  const venue = wsVenue()
  const [a, b] = [venue.logOn('A'), venue.logOn('B')]
  a.post(order('i', 'sell', 30, 30, { type: 4, peak: 10 }), order('bad', 'buy', 0, 30))
  b.post(order('b', 'buy', 10, 30))
  a.post(order('j', 'sell', 10, 31, { replaces: 'i' }), { cancel: { id: 'i' } }, { massCancel: {} })
  const live = a.read().map(({ event }) => event)
  t.equal(live.length, 8)
  for (const held of numbers(9, 0)) {
    const replayed = venue.connect().ask(resuming('A', held))
    t.strictSame(
      replayed.slice(1, -1).map(({ event }) => event),
      live.slice(held),
    )
    t.match(replayed.at(-1), { caughtUp: { agent: 'A', sequence: 8 } })
  }
})

t.test(
  'a long replay waits for its reader while others trade, then joins the live stream',
  async (t) => {
    const venue = withHistory(3000, { limits: { maxUnsentBytes: 65_536 } })
    const [a, b] = [venue.connect(), venue.logOn('B')]
    a.stalled = true
    const heard = a.ask(resuming('A', 0), order('new', 'buy', 10, 29))
    let trades = 0
    while (!heard.some(({ caughtUp }) => caughtUp)) {
      t.ok(a.unsentBytes < 32_768)
      b.post(order(`s${++trades}`, 'sell', 10, 30))
      a.drain()
      heard.push(...a.read())
    }
    a.stalled = false
    a.drain()
    b.post(order(`s${++trades}`, 'sell', 10, 30))
    heard.push(...a.read())
    t.ok(trades > 10)
    t.same(sequencesOf(heard), numbers(3001 + trades))
    t.same(heard.filter(({ ref }) => ref).map(brief), ['#1 loggedOn', '#2 A3001 accepted new'])
  },
)

t.test('a replay of large events stays within the limit on unsent output', async (t) => {
  const venue = withHistory(0, { limits: { maxUnsentBytes: 65_536 } })
  for (const text of numbers(50).map(() => 'x'.repeat(20_000))) {
    venue.sequencer.submit(messageCommand(text, 'A'))
  }
  const a = venue.connect()
  a.post(resuming('A', 0))
  venue.flush()
  t.ok(a.frames.every(({ length }) => length < 65_536))
  t.same(sequencesOf(a.read()), numbers(50))
})

t.test('questions that take much work count for more, and cannot fill memory', async (t) => {
  const throttled = withHistory(400)
  const limited = wsVenue({ store: throttled.store, limits: { messagesPerSecond: 40 } })
  const answers = limited.logOn('A').say({ openOrders: {} }, { openOrders: {} }, { openOrders: {} })
  t.same(answers, ['#1 openOrders', '#2 openOrders', '#3 refused throttled'])

  const greedy = withHistory(400, { limits: { maxUnsentBytes: 65_536 } }).logOn('A')
  t.same([greedy.ask(...numbers(5000).map(() => ({ openOrders: {} }))), greedy.closed], [[], true])
})
