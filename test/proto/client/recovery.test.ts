import t from 'tap'
import { startSandbox } from '../../support/server.js'
import {
  buy,
  outcome,
  PRODUCT,
  sell,
  startForwarder,
  startRelay,
  trader,
  until,
} from '../../support/typed-client.js'

t.setTimeout(180_000)
const venue = await startSandbox(t)
const numbers = (client) => client.events.map(({ sequence }) => sequence)
const oneTo = (last) => Array.from({ length: last }, (_, index) => index + 1)

t.test('requests cut off by a disconnect are settled by what the market did', async (t) => {
  const relay = await startRelay(t, venue)
  const client = await trader(t, venue, 'CUT', { wsUrl: relay.wsUrl })
  const copy = await trader(t, venue, 'CUT', { readOnly: true })
  const [gone, changed] = await Promise.all([
    client.order(buy(10, '29.00')),
    client.order(buy(10, '29.10')),
  ])
  relay.down = () => false
  const arrived = [
    client.order(buy(10, '29.20', { id: 'twice' })),
    client.order(buy(10, '29.20', { id: 'twice' })),
    client.cancel(gone.id),
    client.cancel('none'),
    client.modify(changed.id, { quantity: 20 }),
    client.cancelAll({ side: 'sell' }),
    client.positions(),
  ].map(outcome)
  await until(() => copy.events.length === 8)
  relay.up = () => false
  const lost = [client.order(buy(10, '29.30')), client.cancel('twice')].map(outcome)
  client.on('state', (state) => {
    if (state === 'reconnecting') lost.push(outcome(client.order(buy(10, '29.40'))))
    relay.up = relay.down = () => true
  })
  relay.cut()
  t.same(await Promise.all(arrived), [
    'ok',
    'duplicate_id',
    'ok',
    'unknown_order',
    'ok',
    'ok',
    'disconnected',
  ])
  t.same(await Promise.all(lost), ['not_received', 'not_received', 'disconnected'])
  t.same(client.events, copy.events)
  t.same(
    client
      .openOrders()
      .map(({ price }) => price)
      .sort(),
    ['29.10', '29.20'],
  )
  await client.cancelAll()
})

t.test('a silent venue is noticed, and closing leaves a request in doubt', async (t) => {
  const relay = await startRelay(t, venue)
  const client = await trader(t, venue, 'DEAF', { wsUrl: relay.wsUrl, heartbeatSeconds: 1 })
  const idle = await trader(t, venue, 'IDLE', { heartbeatSeconds: 2 })
  relay.down = () => false
  const order = outcome(client.order(buy(10, '29.00', { type: 'fak' })))
  await until(() => client.state === 'reconnecting')
  await client.close()
  t.same(client.states, ['connecting', 'connected', 'reconnecting silent', 'closed logout'])
  t.equal(await order, 'outcome_unknown')
  t.same(idle.states, ['connecting', 'connected'])
})

t.test('a gap in the private stream is filled', async (t) => {
  const relay = await startRelay(t, venue)
  const client = await trader(t, venue, 'GAP', { wsUrl: relay.wsUrl })
  relay.down = ({ event }) => event?.sequence !== 1 || client.state !== 'connected'
  await client.order(buy(10, '29.00', { type: 'fak' }))
  await until(() => client.state === 'connected')
  t.same(numbers(client), [1, 2])
})

t.test('a client that another has displaced does not fight back', async (t) => {
  const old = await trader(t, venue, 'TWIN')
  await trader(t, venue, 'TWIN')
  await until(() => old.state !== 'connected')
  t.equal(old.states.at(-1), 'closed superseded')
})

t.test('kill -9 of the venue loses and doubles nothing', { timeout: 120_000 }, async (t) => {
  const data = t.testdir()
  let current = await startSandbox(t, '--data', data)
  const front = { httpPort: await startForwarder(t, () => current.httpPort) }
  const [buyer, seller] = await Promise.all([trader(t, front, 'BUYER'), trader(t, front, 'SELLER')])
  const book = await buyer.levels(PRODUCT)
  await seller.order(sell(20_000, '30.00', { confirmed: true }))
  const outcomes = new Map()
  for (const round of [1, 2]) {
    const sent = oneTo(400).map(async (count) => {
      const id = `${round}-${count}`
      await new Promise((resolve) => setTimeout(resolve, count / 20))
      const answer = outcome(buyer.order(buy(10, count % 2 ? '30.00' : '29.00', { id })))
      if (count === 400) current.child.kill('SIGKILL')
      outcomes.set(id, await answer)
    })
    await current.exited
    await until(() => !book.live)
    current = await startSandbox(t, '--data', data)
    await Promise.all(sent)
    await until(() => book.live && seller.state === 'connected')
  }
  const accepted = [...outcomes].filter(([, word]) => word === 'ok').map(([id]) => id)
  t.comment(`${accepted.length} of ${outcomes.size} orders were accepted`)
  t.same(
    [...outcomes.values()].filter((word) => word !== 'ok' && word !== 'not_received'),
    [],
  )
  for (const client of [buyer, seller]) {
    const copy = await trader(t, front, client.session.login, {
      readOnly: true,
      resume: { [client.session.login]: 0 },
    })
    t.same(client.events, copy.events)
    t.same(numbers(client), oneTo(client.events.length))
    t.same(client.openOrders(), copy.openOrders())
  }
  const inMarket = buyer.events
    .filter(({ type }) => type === 'accepted')
    .map(({ order }) => order.id)
  t.same(inMarket.sort(), accepted.sort())
  t.equal(book.bids[0]?.orders ?? 0, buyer.openOrders().length)
})
