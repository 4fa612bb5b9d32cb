import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import t from 'tap'
import { CIERZO, cierzo, cierzoInThread } from '../support/cli.js'
import { FixClient } from '../support/fix-client.js'
import { pick } from '../support/fix-text.js'
import { FREE_PORTS, startSandbox, startServer } from '../support/server.js'

const GMES = '55=GMES 2703|40=2'

async function trader(t, { fixPort }, login, options = {}) {
  const client = await FixClient.connect(fixPort, login, options)
  t.teardown(() => client.close())
  client.answer = await client.logon()
  return client
}

for (const durability of ['disk', 'os']) {
  t.test(`after kill -9 with ${durability}, book, ids and numbers are as they were`, async (t) => {
    const flags = ['--data', t.testdir(), '--durability', durability]
    const first = await startSandbox(t, ...flags)
    const before = await trader(t, first, 'A')
    before.order(`11=s1|54=2|38=30|44=30|${GMES}`)
    t.equal(pick(await before.next(), 34, 150), '34=2|150=0')
    await first.stop('SIGKILL')

    const second = await startSandbox(t, ...flags)
    const seller = await trader(t, second, 'A', { sequence: before.sequence })
    t.equal(pick(seller.answer, 35, 34), '35=A|34=3')
    seller.order(`11=s1|54=2|38=10|44=31|${GMES}`)
    t.match((await seller.next())[58], /^duplicate_id/)
    const buyer = await trader(t, second, 'B')
    buyer.order(`11=b1|54=1|38=10|44=30.5|${GMES}`)
    t.equal(pick(await seller.next(), 34, 11, 150, 32, 151), '34=5|11=s1|150=F|32=10|151=20')
  })
}

t.test('an expiry missed in an outage is reported at the next logon', async (t) => {
  const data = t.testdir()
  const first = await startSandbox(t, '--data', data)
  const before = await trader(t, first, 'A')
  before.order(`11=s1|54=2|38=30|44=30|${GMES}`)
  await before.next()
  await first.stop('SIGKILL')
  const second = await startServer(t, '--sandbox', '--data', data, '--at', '2027-01-13 10:00')
  const after = await trader(t, second, 'A', { sequence: before.sequence })
  t.equal(pick(await after.next(), 11, 150, 60), '11=s1|150=C|60=20270112-17:00:00.000')
})

t.test('a data directory serves one server, and one kind of market', async (t) => {
  const data = t.testdir({ 'market.yaml': 'compId: REAL\n' })
  const server = await startSandbox(t, '--data', data)
  t.match(cierzo('serve', '--sandbox', '--data', data, ...FREE_PORTS), {
    status: 1,
    stderr: `is in use by another server, process ${server.child.pid}.`,
  })
  const client = await trader(t, server, 'A')
  t.equal(await server.stop(), 0)
  t.equal((await client.next())[35], '5', 'a clean stop logs everyone out')
  t.match(cierzo('serve', '--config', `${data}/market.yaml`, '--data', data, ...FREE_PORTS), {
    status: 2,
    stderr: 'holds a sandbox for life',
  })
})

t.test('mistakes in the flags are named', async (t) => {
  const directory = t.testdir({ 'market.yaml': '', 'open.yaml': 'host: 0.0.0.0\n' })
  const mistakes = [
    [[], 'Give --sandbox'],
    [['--config', `${directory}/market.yaml`, '--bots'], '--bots is for the sandbox only'],
    [['--sandbox', '--config', `${directory}/open.yaml`], 'cannot listen on 0.0.0.0'],
    [['--sandbox', '--at', 'noon'], 'is not a time'],
    [['--sandbox', '--speed', '0'], 'A speed is a number above 0'],
    [['--sandbox', '--fix-port', '70000'], 'A port is a whole number'],
    [['--sandbox', '--data', `${directory}/market.yaml`], 'a file is in the way'],
  ]
  for (const [flags, stderr] of mistakes)
    t.match(cierzoInThread('serve', ...flags), { status: 2, stderr })
})

t.test('a port in use is named', async (t) => {
  const { fixPort } = await startSandbox(t)
  t.match(cierzo('serve', '--sandbox', ...FREE_PORTS, '--fix-port', String(fixPort)), {
    status: 1,
    stderr: `Port ${fixPort} is in use`,
  })
})

t.test('the demo shows auctions and trades, takes the first order, and stops', async (t) => {
  const child = spawn(process.execPath, [CIERZO, 'demo', ...FREE_PORTS])
  t.teardown(() => child.kill())
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]()
  const find = async (pattern) => {
    for (let next; !(next = await lines.next()).done;) {
      if (pattern.test(next.value)) return pattern.exec(next.value)
    }
    throw new Error(`The demo never printed ${pattern}`)
  }
  await find(/^09:30:00 {2}auction .* MWh\/day at \d+\.\d\d$/)
  const [, example, port] = await find(/node (examples\S+) (\d+)/)
  await find(/ {2}trade .* BOT-\d from BOT-\d$/)
  const { stdout } = await promisify(execFile)(process.execPath, [example, port])
  t.match(stdout, /^Accepted: buy 10 MWh\/day of GYES \d\d\nFilled: 10 MWh\/day at \d+\.\d\d /)
  child.kill('SIGINT')
  t.same(await once(child, 'exit'), [0, null])
})
