import { spawn } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import t from 'tap'
import { CIERZO, cierzo } from '../support/cli.js'
import { OrderFlow } from '../support/order-flow.js'
import { FREE_PORTS, startSandbox } from '../support/server.js'

const KILLS = Number(process.env.CIERZO_KILLS ?? 5)

async function killWhileStarting(data, startMs) {
  const flags = ['--sandbox', '--at', '2027-01-12 10:00', '--data', data, ...FREE_PORTS]
  const child = spawn(process.execPath, [CIERZO, 'serve', ...flags], { stdio: 'ignore' })
  const exited = once(child, 'exit')
  // The first half of a start only loads code.
  await sleep(startMs * (0.5 + Math.random() / 2))
  child.kill('SIGKILL')
  await exited
}

t.test(`kill -9 under load, ${KILLS} times, loses and doubles nothing`, async (t) => {
  const data = t.testdir()
  const flow = new OrderFlow(t)
  for (let kill = 1; kill <= KILLS && flow.faults.length === 0; kill++) {
    const began = performance.now()
    // The two modes write the file in different ways, and each must take up after the other.
    const durability = kill % 3 === 2 ? 'os' : 'disk'
    const server = await startSandbox(t, '--data', data, '--durability', durability)
    const startMs = performance.now() - began
    await flow.start(server)
    // One kill in four falls among the logons and resends.
    if (kill % 4 !== 0) await flow.progress(50)
    await sleep(randomInt(60))
    t.equal(await server.stop('SIGKILL'), null, `kill ${kill} found the venue running`)
    await flow.ended()
    if (kill % 10 === 3) await killWhileStarting(data, startMs)
  }
  const server = await startSandbox(t, '--data', data)
  await flow.start(server)
  await flow.progress(50)
  t.same(await flow.settle(), [], `${flow.acknowledged} orders were accepted and filled once`)
  await server.stop('SIGKILL')
  t.match(cierzo('verify', '--data', data), { status: 0 }, 'verify passes')
})
