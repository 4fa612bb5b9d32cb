import t from 'tap'
import { FixClient } from '../../support/fix-client.js'
import { limit, show } from '../../support/fix-venue.js'
import { startSandbox } from '../../support/server.js'

/** Enough batches for the stream's index to have stored pages as well as an unfinished one. */
const SINGLY = 300
const PIPELINED = 3000

t.test('after kill -9 under load, a resend gives each order’s report exactly once', async (t) => {
  const options = ['--data', t.testdir(), '--durability', 'os']
  const order = (id) => limit(id, 'buy', 10, 20)
  const first = await startSandbox(t, ...options)
  const client = await FixClient.connect(first.fixPort, 'A')
  await client.logon()
  for (let id = 1; id <= SINGLY; id++) {
    client.order(order(id))
    await client.next()
  }
  const total = SINGLY + PIPELINED
  for (let id = SINGLY + 1; id < total; id++) client.order(order(id))
  await client.next()
  await first.stop('SIGKILL')
  // However fast the venue was, one order is lost on its way.
  client.sequence++

  const second = await startSandbox(t, ...options)
  const back = await FixClient.connect(second.fixPort, 'A', { sequence: client.sequence })
  // The venue's Logon follows its first one and a report for each order that it had stored.
  const stored = Number((await back.logon())[34]) - 2
  t.ok(stored > SINGLY, 'every acknowledged order was stored')
  const { sequence } = back
  t.match(await back.next(), { 35: '2', 7: String(stored + 2) })
  back.send('2', `7=2|16=${stored + 1}`)
  back.sequence = stored + 2
  for (let id = stored + 1; id <= total; id++) back.order(order(id))
  back.sequence = sequence + 1
  t.same(
    show(await back.take(total), 11, 37, 150),
    Array.from({ length: total }, (_, index) => `11=${index + 1}|37=A-${index + 1}|150=0`),
  )
  back.send('1', '112=END')
  t.match(await back.next(), { 35: '0', 112: 'END' })
})
