import { join } from 'node:path'
import t from 'tap'
import { apiAs } from '../../support/api.js'
import { SPOT } from '../../support/risk.js'
import { startSandbox } from '../../support/server.js'
import { buy, outcome, sell, trader } from '../../support/typed-client.js'

const CONFIG = 'agents:\n  - { name: A, guarantees: 6000.50 }\n  - { name: B }\n'

t.test('limits are set, enforced and read through the API, and outlast a crash', async (t) => {
  const folder = t.testdir({ 'cierzo.yaml': CONFIG })
  const flags = ['--config', join(folder, 'cierzo.yaml'), '--data', join(folder, 'data')]
  const server = await startSandbox(t, ...flags)
  const [operator, a, b] = await Promise.all(
    ['operator', 'A', 'B'].map((name) => apiAs(server, name)),
  )
  const [buyer, seller] = [await trader(t, server, 'A'), await trader(t, server, 'B')]

  await seller.order(sell(40, '29.00', { product: SPOT }))
  await buyer.order(buy(100, '30.00', { product: SPOT, id: 'first' }))
  t.equal(await outcome(buyer.order(buy(20, '30.00', { product: SPOT }))), 'operating_limit')
  const rows = [{ agent: 'A', id: 'aval 7', amount: '1000', expires: '2027-06-30' }]
  await operator.post('/v1/guarantees', { rows })
  await operator.put('/v1/operating-limits/A/complementary-requirement', {
    amount: '100',
    reason: 'Rating',
  })
  const statement = {
    ...{ agent: 'A', limit: '4900.50', used: '3581.60', free: '1318.90', taxRate: '21.00' },
    ...{ spotGuarantees: '7000.50', initialRequirement: '2000.00' },
    ...{ complementaryRequirement: '100.00', complementaryReason: 'Rating' },
    ...{
      openBuys: '2178.00',
      obligations: '1403.60',
      retainedRights: '0.00',
      releasedRights: '0.00',
    },
    deliveries: [{ day: '2027-01-13', obligation: '1403.60', right: '0.00', released: false }],
  }
  t.same(await a.get('/v1/operating-limits/A'), statement)
  t.same(await a.get('/v1/operating-limits'), {
    limits: [{ agent: 'A', limit: '4900.50', used: '3581.60', free: '1318.90' }],
  })
  t.same(await a.get('/v1/operating-limits/A/buys'), {
    buys: [
      { number: 1, id: 'first', product: SPOT, open: 60, valuedAt: '30.00', reserved: '2178.00' },
    ],
    next: null,
    more: false,
  })
  t.same((await a.get('/v1/guarantees/A')).guarantees.at(-1), {
    ...{ id: 'aval 7', kind: 'bank_guarantee', amount: '1000.00', account: 'spot' },
    ...{ expires: '2027-06-30', countsUntil: '2027-06-23', inForce: true },
  })
  for (const path of [
    'operating-limits/A',
    'operating-limits/A/buys',
    'guarantees/A',
    'warnings/A',
  ]) {
    t.match(await b.request('GET', `/v1/${path}`), { status: 404 }, `B cannot read ${path}`)
  }

  await operator.post('/v1/price-limits', {
    rows: [{ product: 'GMES 2703', min: '28', max: '32' }],
  })
  t.equal(await outcome(buyer.order(buy(10, '33.00'))), 'price_limit')
  const wider = { product: 'GMES 2703', min: '28.00', max: '35.00' }
  const { request } = await a.post('/v1/price-limits/requests', { ...wider, reason: 'News' })
  t.same(await b.get('/v1/price-limits/requests'), { requests: [] })
  t.match(await operator.post(`/v1/price-limits/requests/${request}/decide`, { accept: true }), {
    agent: 'A',
    status: 'accepted',
  })
  t.equal(await outcome(buyer.order(buy(10, '33.00'))), 'ok')

  t.same(await a.put('/v1/warnings/A/GMES', { highPrice: '45' }), { effective: '2027-01-13' })
  const past = { rows: [{ agent: 'A', through: '2027-01-10' }] }
  t.same(await operator.post('/v1/collection-rights/releases', past), { recorded: 1 })
  await server.stop('SIGKILL')

  const again = await apiAs(await startSandbox(t, ...flags), 'operator')
  t.same(await again.get('/v1/operating-limits/A'), statement)
  t.same(await again.get('/v1/price-limits'), { day: '2027-01-12', limits: [wider] })
  t.same(await again.get('/v1/warnings/A'), {
    today: [],
    tomorrow: [{ family: 'GMES', highPrice: '45.00' }],
  })
  t.same(await again.delete('/v1/guarantees/A/aval%207'), { returned: '1000.00' })
})
