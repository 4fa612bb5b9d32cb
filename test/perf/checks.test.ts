import { once } from 'node:events'
import { createServer } from 'node:net'
import t from 'tap'
import { checkAgreement } from '../../perf/core/compare.js'
import { cierzoEngine, listTrades } from '../../perf/core/engine.js'
import { interleave, latencyHistogram, speedRatio } from '../../perf/measurement.js'
import { orderBookEngine } from '../../perf/peers/order-book.js'
import { overFix } from '../../perf/venue/drive.js'
import { packSteps, unpackSteps } from '../../perf/workloads/packed.js'
import { exchangeCore } from '../../perf/workloads/exchange-core.js'
import { liquibook } from '../../perf/workloads/liquibook.js'
import { frame, unframe } from '../support/fix-text.js'

/** Sends four orders to a venue that answers each with `answer(id)`, or hangs up on nothing. */
async function loadOn(t, answer, pace = { window: 1 }) {
  const server = createServer((socket) => {
    let unread = ''
    socket.on('error', () => {})
    socket.on('data', (chunk) => {
      const { messages, rest } = unframe(unread + chunk.toString('latin1'))
      unread = rest
      for (const message of messages) {
        const replies = { A: ['35=A'], 1: ['35=0'] }[message[35]] ?? answer(message[11])
        if (replies === undefined) socket.destroy()
        else for (const reply of replies) socket.write(frame(reply))
      }
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const load = overFix({ fixPort: server.address().port }, { role: 'peer' })
  t.teardown(() => {
    load.close()
    server.close()
  })
  await load.logOn()
  return load.run(4, pace)
}

t.test('the load fails unless every order is accepted exactly once', async (t) => {
  const accept = (id) => `35=8|150=0|11=${id}`
  t.equal((await loadOn(t, (id) => [accept(id)])).latency.totalCount, 4)
  const faults = [
    [(id) => [accept(id), accept(id)], /Order 0 was not waiting/],
    [(id) => [`35=8|150=8|11=${id}|58=closed`], /Unexpected .*58=closed/],
    [(id) => (id === '2' ? undefined : [accept(id)]), /disconnected, with 2 of 3 answered/],
    [(id) => [accept(id), '35=8|150=F|54=1|32=10'], /do not balance/],
  ]
  for (const [answer, error] of faults) await t.rejects(loadOn(t, answer), error)
})

t.test('at a fixed rate, a stall counts against the orders that it held back', async (t) => {
  const { dueAt, answeredAt } = await loadOn(
    t,
    (id) => {
      if (id === '0') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50)
      return [`35=8|150=0|11=${id}`]
    },
    { perSecond: 100 },
  )
  t.same(
    [...dueAt].map((due) => Math.round(due - dueAt[0])),
    [0, 10, 20, 30],
  )
  t.ok(answeredAt[3] - dueAt[3] >= 19)
})

t.test("the peer's trades are compared with ours", async (t) => {
  for (const workload of [exchangeCore, liquibook]) {
    const steps = workload(5000)
    t.equal(JSON.stringify(unpackSteps(packSteps(steps))), JSON.stringify(steps))
    const ours = listTrades(cierzoEngine(steps), 5000)
    t.ok(ours.length > 100)
    t.doesNotThrow(() => checkAgreement(ours, listTrades(orderBookEngine(steps), 5000)))
    const doubled = steps.map(({ command, firstId }) => {
      return { command: { ...command, quantity: command.quantity * 2 }, firstId }
    })
    t.throws(
      () => checkAgreement(ours, listTrades(orderBookEngine(doubled), 5000)),
      /Trade 1 differs/,
    )
  }
})

t.test('contenders take turns, and are compared repeat by repeat', async (t) => {
  const turns = []
  const contender = (name, rates) => ({
    name,
    run() {
      turns.push(name)
      return { perSecond: rates.shift(), latency: latencyHistogram() }
    },
  })
  const [a, b] = await interleave([contender('a', [80, 30, 10]), contender('b', [10, 15, 2])], 3)
  t.equal(turns.join(''), 'abbaab')
  t.equal(speedRatio(a, b), 5)
})
