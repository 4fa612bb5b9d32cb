import { once } from 'node:events'
import { connect } from 'node:net'
import t from 'tap'
import { Sites } from '../../../gateway/front-door/sites.js'
import { listenWs } from '../../../gateway/ws/server.js'
import { MARCH, order, WsClient } from '../../support/ws-client.js'
import { wsVenue } from '../../support/ws-venue.js'
import { messageCommand } from '../../support/message.js'

const many = (length, body) => Array.from({ length }, () => body)

/** Real sockets, and a real time that stands still until the test moves it. */
async function serve(t, portable, limits = {}) {
  const venue = wsVenue({ limits, defer: setImmediate })
  const sites = new Sites([], ['https://desk.example'])
  const server = await listenWs(venue.gateway, { host: '127.0.0.1', port: 0, sites, portable })
  t.teardown(() => server.close())
  const other = await WsClient.logOn(server.port, 'OTHER', { heartbeatSeconds: 300 })
  const carriesOn = async () => {
    const { event } = await other.ask(order(`o${other.ref}`, 'buy', 10, 29))
    t.equal(event.body, 'accepted', 'another trader carries on')
  }
  return { venue, port: server.port, other, carriesOn }
}

for (const portable of [false, true]) {
  const on = portable ? 'ws' : 'the default library'

  t.test(`a flood is throttled and then cut off, on ${on}`, async (t) => {
    const { port, carriesOn } = await serve(t, portable, { messagesPerSecond: 3 })
    const flooder = await WsClient.logOn(port, 'A')
    flooder.send(...many(1000, { positions: {} }))
    const pinger = await WsClient.logOn(port, 'B')
    for (const ping of many(40, 'x')) pinger.socket.ping(ping)
    await carriesOn()
    t.same(await pinger.hear(), ['loggedOut throttled'])
    t.same(
      (await flooder.hear()).map((line) => line.replace(/^#\d+ /, '')),
      [...many(3, 'positions'), ...many(27, 'refused throttled'), 'loggedOut throttled'],
    )
  })

  t.test(`an oversized or unreadable frame ends its connection, on ${on}`, async (t) => {
    const { port, carriesOn } = await serve(t, portable)
    const padded = (length) => ({ agent: 'x'.repeat(length - 13), heartbeat: {} })
    const a = await WsClient.logOn(port, 'A')
    t.ok((await a.ask({ ...padded(65_536), ref: 200 })).heartbeat, 'exactly the limit')
    t.match(await a.ask({ ...padded(65_537), ref: 200 }), {
      loggedOut: { reason: 'bad_frame', message: 'at most 65536 bytes' },
    })
    const frames = [
      ['{}', 1],
      [Buffer.from([10, 200]), 1],
      [Buffer.alloc(0), 1],
      [Buffer.alloc(2 ** 22), 0],
    ]
    for (const [frame, answers] of frames) {
      const client = await WsClient.logOn(port, 'A')
      client.socket.send(frame)
      t.same(await client.hear(), many(answers, 'loggedOut bad_frame'))
    }
    await carriesOn()
  })

  t.test(`a silent connection is ended, on ${on}`, async (t) => {
    const { venue, port, carriesOn } = await serve(t, portable)
    const [mute, idle] = [await WsClient.connect(port), await WsClient.logOn(port, 'A')]
    venue.wait(25_000)
    t.same([await mute.hear(), await idle.hear()], [['loggedOut silent'], ['loggedOut silent']])
    await carriesOn()
  })

  t.test(`a reader that stalls is cut off, and resumes with no gap, on ${on}`, async (t) => {
    const { venue, port, carriesOn } = await serve(t, portable, { maxUnsentBytes: 2 ** 20 })
    const slow = await WsClient.logOn(port, 'A', { cancelOnDisconnect: true })
    slow.send({ subscribe: { products: [MARCH] } }, order('a', 'buy', 10, 30))
    await slow.take(4)
    slow.socket.pause()
    const agent = venue.market.agents.get('A')
    for (let sent = 0; agent.orders.openCount > 0 && sent < 2000; sent++) {
      venue.sequencer.submit(messageCommand('x'.repeat(50_000), 'A'))
      await new Promise((resolve) => venue.sequencer.whenDurable(resolve))
    }
    t.equal(agent.orders.openCount, 0)
    await carriesOn()
    slow.socket.resume()
    const heard = (await slow.take()).filter(({ event }) => event)
    const resume = [{ agent: 'A', sequence: heard.length + 1 }]
    const back = await WsClient.logOn(port, 'A', { resume })
    heard.push(...(await back.take(agent.lastSequence - heard.length - 1)))
    t.same(
      heard.map(({ event }) => event.sequence),
      Array.from({ length: agent.lastSequence - 1 }, (_, index) => index + 2),
    )
    t.equal(heard.at(-1).event.removed.reason, 'disconnected')
  })

  t.test(`the handshake checks Origin and Host, on ${on}`, async (t) => {
    const { port } = await serve(t, portable)
    await t.rejects(WsClient.connect(port, { origin: 'https://other.example' }), /403/)
    await t.rejects(WsClient.connect(port, { headers: { host: 'other.example' } }), /403/)
    await t.resolves(WsClient.connect(port, { origin: 'https://desk.example' }))
    t.equal((await fetch(`http://127.0.0.1:${port}/`)).status, 426)
    // Stopping must not wait for a client that never says anything.
    await once(
      connect(port, '127.0.0.1').on('error', () => {}),
      'connect',
    )
  })
}
