import t from 'tap'
import { askToken, callApi, initMarket } from '../../support/real-market.js'
import { startServer } from '../../support/server.js'

t.test("the configuration's fees are invoiced, and guarantees requested, by API", async (t) => {
  const market = initMarket(`${t.testdir()}/market`)
  market.edit(
    'agents:\n',
    'fees:\n  registration: 1000.50\n  spotTrading: 0.0125\nagents:\n  - name: ALFA\n',
  )
  const server = await startServer(t, '--config', market.config)
  const { token } = (await askToken(server, market.operator)).body
  const options = { tls: { ca: market.ca }, headers: { authorization: `Bearer ${token}` } }
  const call = async (path, body) =>
    (await callApi(server.httpPort, `/v1/${path}`, { ...options, body })).body

  t.match((await call('tariff')).current, {
    registration: '1000.50',
    spotTrading: '0.0125',
    paymentDays: 10,
  })
  t.same(await call('fees/ALFA/registration', {}), { invoice: 'T0001-1', total: '1210.61' })
  await call('fees/ALFA/invoices/T0001-1/rectifications', { amount: '100', reason: 'Too low' })
  t.same(await call('fees/ALFA/invoices/RT0001-1/payments', { amount: '21' }), {
    outstanding: '100.00',
  })
  await call('fees/ALFA/charges', { description: 'Training', amount: '10' })
  t.match(await call('fees/ALFA'), {
    accrued: [{ description: 'Training', amount: '10.00' }],
    invoices: [{ outstanding: '0.00' }, { outstanding: '100.00', rectifies: 'T0001-1' }],
  })

  const wish = { agent: 'ALFA', action: 'register', id: 'c', kind: 'cash', amount: '5000.00' }
  await call('guarantee-requests', wish)
  t.match(await call('guarantee-requests'), { requests: [{ request: 1, ...wish }] })
})
