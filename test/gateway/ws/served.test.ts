import t from 'tap'
import { nativeListener } from '../../../gateway/ws/native-listener.js'
import { cierzo } from '../../support/cli.js'
import { FixClient } from '../../support/fix-client.js'
import { askToken, initMarket } from '../../support/real-market.js'
import { FREE_PORTS, startSandbox, startServer } from '../../support/server.js'
import { order, WsClient } from '../../support/ws-client.js'

const market = initMarket(`${t.testdir()}/market`)

for (const choice of ['', 'ws']) {
  const library = choice === '' && nativeListener() ? 'uWebSockets.js' : 'ws'
  t.test(`CIERZO_WEBSOCKET=${choice}`, async (t) => {
    process.env.CIERZO_WEBSOCKET = choice

    await t.test('a FIX order trades with a WebSocket order', async (t) => {
      const venue = await startSandbox(t)
      const seller = await WsClient.logOn(venue.wsPort, 'S', { heartbeatSeconds: 300 })
      seller.send(order('s1', 'sell', 10, 30))
      t.same(await seller.hear(1), ['#2 S1 accepted s1'])
      const buyer = await FixClient.connect(venue.fixPort, 'B')
      await buyer.logon()
      buyer.order('11=b1|55=GMES 2703|54=1|38=10|40=2|44=31')
      t.match(await buyer.take(2), [{ 150: '0' }, { 150: 'F', 31: '30.00', 32: '10' }])
      t.same(await seller.hear(1), ['S2 filled s1 10 @ 30000'])
      t.match(cierzo('serve', '--sandbox', ...FREE_PORTS, '--ws-port', String(venue.wsPort)), {
        status: 1,
        stderr: `Port ${venue.wsPort} is in use. Choose another with --ws-port`,
      })
      t.equal(await venue.stop(), 0)
      t.same(await seller.hear(), ['loggedOut stopping'])
      t.match(venue.log(), `"library":"${library}"`)
    })

    await t.test('a real market speaks TLS, and asks for a token', async (t) => {
      const venue = await startServer(t, '--config', market.config)
      const { token } = (await askToken(venue, market.operator)).body
      const answers = []
      for (const offered of [token, '']) {
        const client = await WsClient.connect(venue.wsPort, { scheme: 'wss', ca: market.ca })
        client.send({ logon: { login: 'operator', token: offered } })
        answers.push(...(await client.hear(1)))
      }
      t.same(answers, ['#1 loggedOn', '#1 loggedOut not_authorised'])
      await t.rejects(WsClient.connect(venue.wsPort), 'plain text')
      t.equal(await venue.stop(), 0)
      t.notMatch(venue.log(), token)
    })

    await t.test('after kill -9 a client resumes with nothing lost or doubled', async (t) => {
      const data = ['--data', t.testdir()]
      const first = await startSandbox(t, ...data)
      const before = await WsClient.logOn(first.wsPort, 'A', { cancelOnDisconnect: true })
      const sendOrders = (from, count) => {
        for (let id = from; id < from + count; id++) before.send(order(`o${id}`, 'buy', 10, 30))
      }
      sendOrders(1, 600)
      const heard = await before.take(300)
      sendOrders(601, 600)
      await first.stop('SIGKILL')
      heard.push(...(await before.take()))

      // The port that 0 picked is free again at once.
      const second = await startSandbox(t, ...data, '--ws-port', String(first.wsPort))
      const after = await WsClient.connect(second.wsPort)
      const resume = [{ agent: 'A', sequence: heard.length }]
      const { loggedOn } = await after.ask({ logon: { login: 'A', resume } })
      const total = loggedOn.agents[0].sequence
      heard.push(...(await after.take(total - heard.length)))
      const ids = Array.from({ length: total / 2 }, (_, index) => `o${index + 1}`)
      t.same(
        heard.map(({ event }) => event.sequence),
        heard.map((_, index) => index + 1),
      )
      t.same(
        heard.map(({ event }) => event.accepted?.order.id ?? event.removed.reason),
        [...ids, ...ids.map(() => 'disconnected')],
      )
      after.send(order('again', 'buy', 10, 30))
      t.same(await after.hear(2), ['caughtUp', `#2 A${total + 1} accepted again`])
      await second.stop()
    })
  })
}
