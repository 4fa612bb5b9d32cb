import { readdirSync, readFileSync } from 'node:fs'
import t from 'tap'
import { parseDay } from '../../core/calendar/days.js'
import { orderCommand } from '../../core/commands.js'
import { LmdbStore } from '../../persistence/lmdb-store.js'
import { apiAs } from '../support/api.js'
import { cierzo } from '../support/cli.js'
import { fixVenue, show } from '../support/fix-venue.js'
import { asAgent, CARGO } from '../support/requested-auctions.js'
import { startServer } from '../support/server.js'

const [AB, CANADA, SUM] = ['A&B <Gas>', 'Cañada', '=1+1']
const OPERATOR = { login: 'root', role: 'operator', agents: [] }
const CCP = { login: 'clearer', role: 'ccp', agents: [], readOnly: false }
const root = t.testdir({
  data: {},
  'market.yaml': `logins:
  - { name: root, role: operator }
  - { name: canada, role: agent, agents: [Cañada] }
  - { name: lng, role: technical_manager, areas: [TVB] }
  - { name: clearer, role: ccp }
`,
})
const data = `${root}/data`

function trading(store) {
  const venue = fixVenue({ store, logins: { clearer: CCP } })
  const operate = (name, input, by = OPERATOR) => {
    venue.sequencer.submit({ type: 'operation', name, input, by })
    venue.flush()
  }
  let orders = 0
  const trade = (product, buyer, seller, quantity, price) => {
    for (const [agent, side] of [
      [seller, 'sell'],
      [buyer, 'buy'],
    ]) {
      const id = `o${++orders}`
      venue.sequencer.submit(
        orderCommand({ agent, id, product, side, quantity, price, confirmed: true }),
      )
    }
    venue.flush()
  }
  const cancel = (number) =>
    operate('cancelTradeAsOperator', {
      record: venue.journal.trades.find(number),
      reason: 'Error.',
    })
  for (const [agent, eic] of [
    [AB, 'EIC-AB'],
    [CANADA, 'EIC-CA'],
    [SUM, 'EIC-SUM'],
  ])
    venue.admit(agent, { eic, guarantees: 1e10 })
  venue.gateway.enrol(CCP)
  trade('DA_TVB_We270113', AB, CANADA, 100, 30_010)
  trade('DA_TVB_We270113', CANADA, SUM, 40, 31_000)
  trade('DA_TVB_We270113', SUM, CANADA, 10, 32_000)
  cancel(3)
  trade('GMES 2703', AB, SUM, 20, 29_500)
  trade('GMES 2703', CANADA, SUM, 10, 29_600)
  cancel(5)
  for (const [index, clearing] of ['ccp', 'bilateral'].entries()) {
    operate(
      'requestAuction',
      { ...CARGO, agent: SUM, bidders: [AB], clearing, code: `CARGO${index}` },
      asAgent(SUM),
    )
    operate('approveAuction', { auction: index + 1, guarantee: 0, fee: 0 })
  }
  venue.advanceTo('2027-01-12 11:00')
  for (const product of ['CARGO0', 'CARGO1']) trade(product, AB, SUM, 5, -500)
  venue.advanceTo('2027-01-13 10:00')
  operate('changeMember', { agent: AB, eic: 'EIC-NEW' })
  trade('WD_TVB_We270113', CANADA, SUM, 10, 28_000)
  const grounds = { kind: 'economic_results', day: parseDay('2027-01-13') }
  operate('submitClaim', { agent: SUM, text: 'Wrong.', grounds }, asAgent(SUM))
  venue.advanceTo('2027-01-19 07:00')
  venue.flush()
}

const store = new LmdbStore(data, 'os')
trading(store)

function report(kind, to = '2027-01-13') {
  const out = `${root}/${kind}`
  const run = cierzo(
    'report',
    kind,
    '--data',
    data,
    '--from',
    '2027-01-12',
    '--to',
    to,
    '--out',
    out,
  )
  if (run.status !== 0) throw new Error(run.stderr)
  const rows = (file) => readFileSync(`${out}/${file}`, 'utf8').split('\r\n').slice(1, -1)
  return Object.fromEntries(readdirSync(out).map((file) => [file, rows(file)]))
}

const AT = '2027-01-12T10:00:00.000+01:00'

t.test('a CCP that was away hears everything over FIX, after a restart', async (t) => {
  const venue = fixVenue({ store, at: '2027-01-19 07:00', logins: { clearer: CCP } })
  const wire = venue.connect('clearer')
  const messages = [...wire.logon(), ...wire.read()]
  t.same(show(messages.slice(1, 6), 35, 571, 572, 150, 55, 32, 31, 270), [
    '35=AE|571=T4|150=F|55=GMES 2703|32=20|31=29.50',
    '35=AE|571=T5|150=F|55=GMES 2703|32=10|31=29.60',
    '35=AE|571=T5-C|572=T5|150=H|55=GMES 2703|32=10|31=29.60',
    '35=AE|571=T6|150=F|55=CARGO0|32=5|31=-0.50',
    '35=W|55=GMES 2703|270=29.50',
  ])
  await store.close()
})

t.test('the files', async (t) => {
  const trades = report('trades')['trades-2027-01-12.csv']
  t.equal(trades.length, 9)
  t.equal(
    trades[4],
    `trade,${AT},4,futures,GMES 2703,continuous,29.50,20,620,A&B <Gas>,EIC-AB,A&B <Gas>,o8,'=1+1,EIC-SUM,'=1+1,o7`,
  )
  const results = report('results')
  t.same(
    results['results-trade-2027-01-12.csv'].filter((row) => row.startsWith(CANADA)),
    [
      `Cañada,${AT},trade,1,Cañada,DA_TVB_We270113,continuous,sell,30.01,-100,-100,3001.00,final`,
      `Cañada,${AT},trade,2,Cañada,DA_TVB_We270113,continuous,buy,31.00,40,40,-1240.00,final`,
      `Cañada,${AT},trade,3,Cañada,DA_TVB_We270113,continuous,sell,32.00,-10,-10,320.00,final`,
      `Cañada,${AT},tradeCancelled,3,Cañada,DA_TVB_We270113,continuous,sell,32.00,10,10,-320.00,final`,
    ],
  )
  t.same(results['results-delivery-day-2027-01-13.csv'], [
    "'=1+1,2027-01-13,0,-50,0.00,1520.00,1520.00,provisional",
    'A&B <Gas>,2027-01-13,100,0,-3001.00,0.00,-3001.00,final',
    'Cañada,2027-01-13,50,-100,-1520.00,3001.00,1481.00,provisional',
  ])
  t.same(
    report('notifications')['notifications-TVB-2027-01-13.csv'].map((row) => row.slice(30)),
    [
      'EIC-AB,A&B <Gas>,2027-01-13,TVB,daily,100,buy',
      'EIC-CA,Cañada,2027-01-13,TVB,daily,-60,sell',
      "EIC-SUM,'=1+1,2027-01-13,TVB,daily,-40,sell",
      'EIC-CA,Cañada,2027-01-13,TVB,intraday,10,buy',
      "EIC-SUM,'=1+1,2027-01-13,TVB,intraday,-10,sell",
    ],
  )
  t.same(report('ccp')['ccp-2027-01-12.csv'].slice(3), [
    "trade,2027-01-12T11:30:00.000+01:00,2027-01-12,CARGO0,TVB,2027-02-01,2027-02-28,-0.50,6,auction,5,EIC-AB,A&B <Gas>,EIC-SUM,'=1+1,",
    'lastDayPrice,2027-01-12T18:00:00.000+01:00,2027-01-12,GMES 2703,PVB,2027-03-01,2027-03-31,29.50,,,,,,,,1',
  ])
  t.same(
    report('prices')['prices-2027-01-12.csv'].filter((row) => row.includes('GMES 2703')),
    ['2027-01-12,GMES 2703,PVB,2027-03-01,2027-03-31,29.50,29.50,last_trade,29.50,29.50,620,,0,,1'],
  )
  t.throws(() => report('trades', '2027-01-11'), /--from 2027-01-12 is after --to 2027-01-11/)
})

t.test('the API', async (t) => {
  const serve = () =>
    startServer(
      t,
      '--sandbox',
      '--at',
      '2027-01-19 07:00',
      '--data',
      data,
      '--config',
      `${root}/market.yaml`,
    )
  const server = await serve()
  const [operator, agent, manager, ccp] = await Promise.all(
    ['root', 'canada', 'lng', 'clearer'].map((login) => apiAs(server, login)),
  )
  const days = 'from=2027-01-12&to=2027-01-13'
  const first = await agent.get(`/v1/results?${days}&limit=3`)
  const second = await agent.get(`/v1/results?${days}&cursor=${first.next}`)
  t.same(
    [...first.entries, ...second.entries].map(({ amount }) => amount),
    ['3001.00', '-1240.00', '320.00', '-320.00', '-280.00'],
  )
  const totals = async (by) =>
    (await agent.get(`/v1/results/totals?${days}&by=${by}`)).totals.map(
      ({ day, net, status }) => `${day} ${net} ${status}`,
    )
  t.same(await totals('portfolio'), ['2027-01-12 1761.00 final', '2027-01-13 -280.00 provisional'])
  await operator.post('/v1/claims/1/answer', { upheld: false, answer: 'They are right.' })
  t.same(await totals('delivery_day'), ['2027-01-13 1481.00 final'])
  for (const path of ['results', 'results/totals', 'notifications']) {
    t.equal((await agent.request('GET', `/v1/${path}?${days}&agent=%3D1%2B1`)).status, 404)
  }
  const nets = ({ notifications }) =>
    notifications.map(({ eic, term, energy }) => `${eic} ${term} ${energy}`)
  t.same(nets(await agent.get(`/v1/notifications?${days}`)), [
    'EIC-CA daily -60',
    'EIC-CA intraday 10',
  ])
  const { entries: tape } = await agent.get('/v1/history/market')
  t.same(
    tape.map(({ trade }) => trade),
    [1, 2, 3, 3, 4, 5, 5, 6, 8],
    'the bilateral trade is not public',
  )

  const feed = '/v1/feeds/notifications/TVB'
  t.same(nets(await manager.get(`${feed}?limit=1`)), ['EIC-AB daily 100', 'EIC-CA daily -100'])
  t.equal((await manager.request('GET', '/v1/feeds/notifications/AVB')).status, 403)
  await manager.post(`${feed}/acknowledgements`, { sequence: 4 })
  t.equal((await manager.request('POST', `${feed}/acknowledgements`, { sequence: 6 })).status, 400)
  await ccp.post('/v1/feeds/ccp/acknowledgements', { sequence: 2 })
  t.match(await ccp.post('/v1/feeds/ccp/acknowledgements', { sequence: 1 }), { sequence: 2 })

  await server.stop('SIGKILL')
  const again = await serve()
  t.match(await (await apiAs(again, 'lng')).get(feed), {
    acknowledged: 4,
    sequence: 5,
    last: 5,
    notifications: { length: 5 },
  })
  t.match(await (await apiAs(again, 'clearer')).get('/v1/feeds/ccp?limit=3'), {
    sequence: 5,
    entries: [
      { sequence: 3, type: 'tradeCancelled', trade: 5, buyerEic: 'EIC-CA' },
      {
        sequence: 4,
        type: 'trade',
        price: '-0.50',
        buyerEic: 'EIC-AB',
        lastDelivery: '2027-02-28',
      },
      { sequence: 5, type: 'lastDayPrice', product: 'GMES 2703', price: '29.50' },
    ],
  })
  await again.stop()
})
