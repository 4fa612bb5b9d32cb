// Each limit over TCP, while another trader carries on.
import t from 'tap'
import { listenFix } from '../../../gateway/fix/server.js'
import { FixClient } from '../../support/fix-client.js'
import { fixVenue, limit } from '../../support/fix-venue.js'

/** Real time stands still unless the test moves it, so that no limit depends on the machine. */
async function start(t, limits) {
  const clock = { time: Date.now(), now: () => clock.time }
  const venue = fixVenue({ defer: setImmediate, clock, limits })
  const server = await listenFix(venue.gateway, { host: '127.0.0.1', port: 0 })
  const [offender, trader] = await Promise.all(
    ['BAD', 'GOOD'].map((login) => FixClient.connect(server.port, login)),
  )
  t.teardown(() => {
    for (const client of [offender, trader]) client.close()
    return server.close()
  })
  await trader.logon()
  async function trade() {
    trader.order(limit(trader.sequence, 'buy', 10, 29))
    const report = await trader.next()
    if (report?.[150] !== '0') throw new Error(`The other trader got ${JSON.stringify(report)}`)
  }
  return { venue, clock, offender, trade }
}

async function untilClosed(client) {
  const messages = []
  for (let message; (message = await client.next());) messages.push(message)
  return messages
}

t.test('a flood is refused, and then logged out', async (t) => {
  const { offender, trade } = await start(t, { messagesPerSecond: 20 })
  await offender.logon()
  for (let id = 0; id < 1000; id++) offender.order(limit(id, 'buy', 10, 28))
  await trade()
  const answers = await untilClosed(offender)
  t.equal(answers.filter((answer) => answer[150] === '0').length, 20)
  t.equal(answers.filter((answer) => answer[58]?.startsWith('throttled: The limit')).length, 180)
  t.match(answers.at(-1), { 35: '5', 58: 'throttled: Far too many messages' })
  await trade()
})

t.test('an oversized message is logged out', async (t) => {
  const { offender, trade } = await start(t, {})
  await offender.logon()
  offender.send('1', `112=${'x'.repeat(70_000)}`)
  await trade()
  t.match(await untilClosed(offender), [{ 35: '5', 58: 'A message has at most 65536 bytes' }])
  await trade()
})

t.test('a silent connection is closed', async (t) => {
  const { offender, trade, clock } = await start(t, {})
  await trade()
  t.notOk(offender.closed)
  clock.time += 10_000
  t.same(await untilClosed(offender), [])
  await trade()
})

t.test('a reader that stalls is dropped, and its orders are cancelled', async (t) => {
  const { venue, offender, trade } = await start(t, { maxUnsentBytes: 2 ** 18 })
  await offender.logon('20003=Y')
  offender.order(limit('x', 'buy', 10, 28))
  await offender.next()
  offender.socket.pause()
  for (let round = 0; round < 2000 && venue.market.findOrder('BAD', 'x'); round++) {
    offender.send('1', `112=${'x'.repeat(60_000)}`)
    await trade()
  }
  t.equal(venue.market.orderStanding('BAD', 'x').state, 'cancelled')
  await trade()
})
