import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { apiAs } from '../../support/api.js'
import { CIERZO, cierzo } from '../../support/cli.js'
import { startSandbox } from '../../support/server.js'

t.setTimeout(180_000)

const directory = t.testdir({
  'day.csv': `time,agent,id,product,side,quantity,price
2027-01-12 09:40,ALFA,a1,GMES 2703,sell,50,30.00
2027-01-12 09:41,BETA,b1,GMES 2703,buy,10,30.00
2027-01-12 09:42,BETA,b2,GMES 2703,buy,20,30.00`,
})
const data = join(directory, 'data')
cierzo('replay', join(directory, 'day.csv'), '--data', data, '--until', '2027-01-12 09:50')
let server = await startSandbox(t, '--data', data)
let operator = await apiAs(server, 'operator')

/** It must not block, or this process would miss the closing of its idle connections. */
function admin(...args) {
  const words = [CIERZO, 'admin', ...args, '--url', `http://127.0.0.1:${server.httpPort}`]
  return new Promise((resolve) =>
    execFile(process.execPath, words, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  )
}

t.test("an agent reads its own history and holdings, and no one else's", async (t) => {
  const alfa = await apiAs(server, 'ALFA')
  await operator.post('/v1/messages', { to: 'ALFA', text: 'Hello' })
  const first = await alfa.get('/v1/history/trades?limit=1')
  t.match(first, { entries: [{ id: 'a1', price: '30.00', quantity: 10 }], more: true })
  const second = await alfa.get(`/v1/history/trades?cursor=${first.next}`)
  t.match(second, { entries: [{ trade: 2, quantity: 20 }], more: false })
  const types = async (query) =>
    (await alfa.get(`/v1/history/activity?${query}`)).entries.map(({ type }) => type)
  t.same(await types('order=newest'), ['message', 'filled', 'filled', 'accepted'])
  t.same(await types('since=2027-01-12 09:41&until=2027-01-12 09:42'), ['filled'])
  t.same(await types('product=GYES 28'), [])
  t.match(await alfa.get('/v1/messages'), { entries: [{ text: 'Hello', toAll: false }] })
  t.match(await alfa.get('/v1/orders'), { orders: [{ id: 'a1', open: 20, product: 'GMES 2703' }] })
  t.match(await alfa.get('/v1/positions'), { positions: [{ sold: 30, net: -30 }] })
  for (const path of ['history/trades', 'history/activity', 'messages', 'orders', 'positions']) {
    t.equal((await alfa.request('GET', `/v1/${path}?agent=BETA`)).status, 404, path)
  }
})

t.test('the public sees trades without their parties', async (t) => {
  const { entries } = await (await apiAs(server)).get('/v1/history/market?order=newest&limit=1')
  const when = { time: '2027-01-12T09:42:00.000+01:00', type: 'trade', phase: 'continuous' }
  t.same(entries, [{ ...when, trade: 2, product: 'GMES 2703', price: '30.00', quantity: 20 }])
})

t.test('a file is imported whole, or its faults are told by line and column', async (t) => {
  const file = join(directory, 'limits.csv')
  const importing = (text) => {
    writeFileSync(file, text)
    return admin('guarantees', 'set', file)
  }
  const header = 'agent;id;amount\n\nALFA;g1;1.500,50\n'
  const unread = await importing(`${header}BETA;g2;much\n;g3;5\n`)
  t.equal(unread.status, 2)
  t.match(unread.stderr, /line 4, column amount: "much" is not a number\n.*line 5, column agent/)
  t.match(await importing(`${header}NOBODY;g2;5\n`), { status: 2, stderr: /line 4, column agent/ })
  t.notMatch(JSON.stringify(await operator.get('/v1/guarantees/ALFA')), 'g1')
  t.equal((await importing(header)).status, 0)
  t.match(JSON.stringify(await operator.get('/v1/guarantees/ALFA')), '"1500.50"')
})

t.test('a repeated command takes effect once, and exit statuses tell the outcome', async (t) => {
  const advance = () => admin('clock', 'advance', '--minutes', '60', '--idempotency-key', 'k')
  t.same(await advance(), await advance())
  t.match((await operator.get('/v1/venue')).time, /^2027-01-12T11:0/)
  const { entries } = await operator.get('/v1/history/audit?operation=moveClock')
  t.match(entries, [{ login: 'operator', outcome: 'done' }, { outcome: 'repeated' }])
  t.match(await admin('clock', 'advance', '--to', '2027-01-01'), {
    status: 1,
    stderr: /only goes forward/,
  })
  t.match(await admin('clock', 'advance', '--to', 'noon'), {
    status: 2,
    stderr: /--to: Write a time/,
  })
})

t.test('a holiday and a family outlast a restart', async (t) => {
  t.match(await admin('calendar', 'set', 'trading', '2027-01-29', '--open', 'false'), { status: 0 })
  const life = { segment: 'futures', delivery: 'month', tradesFrom: 1, tradesUntil: 1 }
  await operator.put('/v1/families/NEW', life)
  await server.stop()
  server = await startSandbox(t, '--data', data)
  operator = await apiAs(server, 'operator')
  await operator.post('/v1/clock', { to: '2027-01-13' })
  const { products } = await operator.get('/v1/products')
  const lastTrading = (wanted) => products.find(({ code }) => code === wanted).lastTrading
  t.same(['GMES 2703', 'NEW 2702'].map(lastTrading), ['2027-01-28', '2027-01-28'])
})
