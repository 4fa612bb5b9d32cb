import t from 'tap'
import { issueInvoice } from '../../../core/clearing/invoices.js'
import { post } from '../../../core/clearing/ledger.js'
import { shareOut, toMoney } from '../../../core/clearing/money.js'
import { continuous } from '../../support/story.js'

t.test('amounts round half away from zero, and shares add up', async (t) => {
  t.same(['1.005', '-1.005', '-0.004'].map(toMoney), ['1.01', '-1.01', '0.00'])
  t.same(shareOut('100.00', [1, 1, 1]), ['33.34', '33.33', '33.33'])
  t.same(shareOut('-0.05', ['1.00', '0', '2.50']), ['-0.01', '0.00', '-0.04'])
})

t.test('an invoice is numbered in its series and entered on both sides', async (t) => {
  const { view: state } = continuous('GMES 2703', [], { agents: { A: {} } }).market
  const issue = (kind, amount) =>
    issueInvoice(state, state.agents.get('A'), {
      kind,
      due: 0,
      period: { from: 0, to: 0 },
      taxRate: 2100,
      lines: [{ description: 'Gas', quantity: 1, unit: 'MWh', amount }],
    })
  t.has(issue('purchase', '3001.005'), { id: 'C0001-1', base: '3001.01', total: '3631.22' })
  t.has(issue('sale', '100'), { id: 'V0001-1', tax: '21.00', seller: { legalName: 'A' } })
  t.equal(issue('purchase', '10').id, 'C0001-2')
  t.same(Object.fromEntries(state.clearing.ledger.balances), {
    'current/A': '3522.32',
    gas: '-2911.01',
    tax: '-611.31',
  })
  t.throws(() => post(state, 'X', '', [{ account: 'bank', amount: '0.01' }]), /does not balance/)
})
