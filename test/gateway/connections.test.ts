import { once } from 'node:events'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import t from 'tap'
import { FixClient } from '../support/fix-client.js'
import { limit } from '../support/fix-venue.js'
import { startSandbox } from '../support/server.js'
import { order, WsClient } from '../support/ws-client.js'

const directory = t.testdir({
  'market.yaml': 'limits: { maxConnections: 2, logonTimeoutMs: 600000 }',
})
const server = await startSandbox(t, '--config', `${directory}/market.yaml`)

async function open(t, port) {
  const socket = connect(port, '127.0.0.1').on('error', () => {})
  t.teardown(() => socket.destroy())
  await once(socket, 'connect')
  return socket
}

t.test('FIX counts those that have not logged on, and has room again when one goes', async (t) => {
  const trader = await FixClient.connect(server.fixPort, 'A')
  await trader.logon()
  const silent = await open(t, server.fixPort)
  t.equal(await text(await open(t, server.fixPort)), '', 'the third is closed')
  trader.order(limit('b', 'buy', 10, 29))
  t.match(await trader.next(), { 150: '0' })

  await text(silent.end())
  // A further round trip, by which the venue has seen that socket close.
  trader.send('1', '112=X')
  await trader.next()
  const later = await FixClient.connect(server.fixPort, 'B')
  t.match(await later.logon(), { 35: 'A' })
})

t.test('WebSocket says why', async (t) => {
  const trader = await WsClient.logOn(server.wsPort, 'C')
  await WsClient.connect(server.wsPort)
  t.same(await (await WsClient.connect(server.wsPort)).hear(), ['loggedOut throttled'])
  t.equal((await trader.ask(order('c', 'buy', 10, 29))).event.body, 'accepted')
})

t.test('HTTP closes the third, and the log names each port that was full', async (t) => {
  const first = await open(t, server.httpPort)
  await open(t, server.httpPort)
  t.equal(await text(await open(t, server.httpPort)), '')
  first.write('GET /healthz HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n')
  t.match(await text(first), '200 OK')
  await server.stop()
  const refusals = server.log().matchAll(/"port":(\d+),"msg":"[^"]*maxConnections is 2"/g)
  t.same(
    [...refusals].map(([, port]) => Number(port)),
    [server.fixPort, server.httpPort],
  )
})
