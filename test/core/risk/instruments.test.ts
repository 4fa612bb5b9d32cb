import t from 'tap'
import { balanceOf } from '../../../core/clearing/ledger.js'
import { executeGuarantees } from '../../../core/risk/guarantee-execution.js'
import { cents, day, free, MESSAGES, spotMarket } from '../../support/risk.js'

const AS_A = { login: 'a', role: 'agent', agents: ['A'] }
const row = (id, kind, euros, more = {}) => ({
  agent: 'A',
  id,
  kind,
  amount: cents(euros),
  account: 'spot',
  ...more,
})
const set = (story, ...rows) => story.operate('setGuarantees', { rows })
const balance = ({ market }, ...key) => balanceOf(market.view.clearing.ledger, ...key)
const held = ({ market }) =>
  [...market.agents.get('A').account.guarantees.values()].map(
    ({ id, amount }) => `${id} ${amount / 100}`,
  )
const invoiced = ({ events }) =>
  events.flatMap(({ invoice }) => (invoice ? `${invoice.kind} ${invoice.total}` : []))
const require = (story, euros) =>
  story.operate('setComplementaryRequirement', { agent: 'A', amount: cents(euros), reason: 'Risk' })

t.test('cash is registered, assigned, unassigned and returned on request', async (t) => {
  const story = spotMarket('0', [], { narrators: MESSAGES })
  const ask = (action, terms = {}, by = AS_A) =>
    story.operate('requestGuarantee', { agent: 'A', id: 'c', action, ...terms }, by)
  const decide = (request, accept = true) => story.operate('decideGuarantee', { request, accept })
  t.same(ask('register', { kind: 'cash', amount: 999_99 }), ['deny bad_request'])
  t.same(ask('register', { amount: 1000_00 }), ['deny bad_request'])
  t.same(ask('register', { kind: 'cash', amount: 1000_00 }, { ...AS_A, agents: ['S'] }), [
    'deny not_found',
  ])
  ask('register', { kind: 'cash', amount: 1000_00 })
  t.equal(balance(story, 'bank'), '0.00')
  t.same(decide(1), ['tell A: Your request to register guarantee c is accepted.'])
  t.same(
    [free(story), balance(story, 'bank'), balance(story, 'deposit', 'A')],
    ['0.00', '1000.00', '-1000.00'],
  )
  ask('assign', { account: 'spot' })
  decide(2)
  t.same(ask('change', { amount: 1999_99 }), ['deny bad_request'])
  ask('change', { amount: 2000_00 })
  t.same(decide(3, false), ['tell A: Your request to change guarantee c is denied.'])
  t.equal(free(story), '1000.00')
  t.same(ask('return'), ['deny conflict'])
  ask('assign', { account: 'unassigned' })
  require(story, '0.01')
  t.same(decide(4), ['deny operating_limit'])
  require(story, '0')
  decide(4)
  ask('return')
  decide(5)
  t.same(
    [held(story), balance(story, 'bank'), balance(story, 'deposit', 'A')],
    [['opening-spot 2000'], '0.00', '0.00'],
  )
})

t.test('a low rating needs 33% or 66% in cash, rounded up to a thousand', async (t) => {
  for (const [rating, euros, short, enough] of [
    ['one_below', '100000', '32999.99', '33000'],
    ['one_below', '100000.01', '33999.99', '34000'],
    ['two_below', '10000', '6999.99', '7000'],
  ]) {
    const story = spotMarket('0')
    const line = row('line', 'credit_line', euros, { rating })
    t.same(set(story, line, row('c', 'cash', short)), ['deny operating_limit'])
    t.same(set(story, line, row('c', 'cash', enough)), [])
    t.same(story.operate('returnGuarantee', { agent: 'A', id: 'c' }), ['deny operating_limit'])
    t.same(set(story, row('c', 'bank_guarantee', enough)), ['deny bad_request'])
  }
})

t.test('cash is executed first, and never more than there is', async (t) => {
  const story = spotMarket('0')
  set(
    story,
    row('s', 'surety_insurance', '5000', { expires: day('2027-06-30') }),
    row('c', 'cash', '1000'),
  )
  const execute = (euros) =>
    executeGuarantees(story.market.view, story.market.agents.get('A'), euros)
  t.equal(execute('1500.00'), '1500.00')
  t.same(held(story), ['opening-spot 2000', 's 4500'])
  t.same(
    [balance(story, 'bank'), balance(story, 'deposit', 'A'), balance(story, 'current', 'A')],
    ['1500.00', '0.00', '-1500.00'],
  )
  t.equal(execute('9000.00'), '6500.00')
})

t.test('an expiring guarantee is executed for what it covers, with a fine', async (t) => {
  for (const [required, cash, fines] of [
    ['0', '0.00', []],
    ['3000', '-3000.00', ['penalty 400.00']],
    ['5000050', '-5000050.00', ['penalty 500.01']],
  ]) {
    const story = spotMarket('0')
    set(story, row('g', 'bank_guarantee', '6000000', { expires: day('2027-01-22') }))
    require(story, required)
    story.at('2027-01-15 23:59')
    t.equal(balance(story, 'deposit', 'A'), '0.00')
    story.at('2027-01-17 00:00')
    t.same([balance(story, 'deposit', 'A'), invoiced(story)], [cash, fines])
  }
})

t.test('a lowered rating gives five working days to replace or top up', async (t) => {
  const lowered = (rating) => {
    const story = spotMarket('0', [], { narrators: MESSAGES })
    set(story, row('g', 'bank_guarantee', '10000'))
    require(story, '6000')
    return [story, story.operate('rateGuarantee', { agent: 'A', id: 'g', rating })]
  }
  const [cured, told] = lowered('one_below')
  t.same(told, ['tell A: Replace guarantee g, or deposit 4000.00 EUR in cash, by 2027-01-19.'])
  set(cured, row('c', 'cash', '4000'))
  cured.at('2027-01-20 00:00')
  t.equal(free(cured), '8000.00')

  const [ignored] = lowered('unacceptable')
  ignored.at('2027-01-19 23:59')
  t.equal(free(ignored), '4000.00')
  ignored.at('2027-01-20 00:00')
  t.same(
    [held(ignored), free(ignored), invoiced(ignored)],
    [['opening-spot 2000', 'g 4000', 'held-cash 6000'], '0.00', []],
  )
})
