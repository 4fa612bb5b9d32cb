import t from 'tap'
import { apiAs } from '../../support/api.js'
import { SPOT } from '../../support/risk.js'
import { startSandbox } from '../../support/server.js'
import { buy, sell, trader } from '../../support/typed-client.js'

t.test('a week is billed and paid through the API, and each agent sees only its own', async (t) => {
  const server = await startSandbox(t)
  await (await trader(t, server, 'B')).order(sell(100, '30.00', { product: SPOT }))
  await (await trader(t, server, 'A')).order(buy(100, '30.00', { product: SPOT }))
  const [operator, a, b, anyone] = await Promise.all(
    ['operator', 'A', 'B', undefined].map((name) => apiAs(server, name)),
  )
  const { weeks } = await anyone.get('/v1/settlement/calendar?year=2027')
  t.same(weeks[0], {
    period: { from: '2026-12-28', to: '2027-01-03' },
    ...{ invoiceDay: '2027-01-04', paymentDay: '2027-01-07', collectionDay: '2027-01-08' },
    short: false,
  })

  await operator.post('/v1/clock', { to: '2027-01-18 09:00' })
  const rows = [{ agent: 'A', amount: '1000', reference: 'r1' }]
  t.same(await operator.post('/v1/payments', { rows }), { recorded: 1, repeated: 0 })
  const { notes } = await a.get('/v1/settlement/notes')
  t.same(
    notes.map(({ total, outstanding }) => [total, outstanding]),
    [['3630.00', '2630.00']],
  )
  const account = await a.get('/v1/settlement/accounts/A')
  t.equal(account.balance, '2630.00')
  t.equal((await b.request('GET', '/v1/settlement/accounts/A')).status, 404)
  t.same(await b.get('/v1/payments?agent=A'), { payments: [], next: null, more: false })
  const document = account.notes[0].lines[0].reference
  t.match(await a.post('/v1/claims', { kind: 'billing', document, text: 'x' }), { status: 'open' })

  await operator.post('/v1/clock', { to: '2027-01-20 12:00' })
  t.match(await b.get('/v1/payment-orders'), {
    orders: [{ amount: '3630.00', valueDate: '2027-01-20' }],
  })
  t.same((await a.get('/v1/payment-orders')).orders, [])
  t.match(await operator.get('/v1/settlement/trial-balance'), { debits: '0.00', credits: '0.00' })
  t.same(await operator.get('/v1/settlement/defaults'), { defaults: [], shortfalls: [] })
  const { totals } = await b.get('/v1/settlement/tax-totals')
  t.same(
    totals.map(({ kind, tax }) => [kind, tax]),
    [['sale', '630.00']],
  )
})
