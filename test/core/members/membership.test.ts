import t from 'tap'
import { parseDay } from '../../../core/calendar/days.js'
import { hasMandate } from '../../../core/members/entitlement.js'
import { memberRow } from '../../support/members.js'
import { auction, continuous } from '../../support/story.js'

const MARCH = 'GMES 2703'
const APRIL = 'GMES 2704'
const SPOT = 'DA_TVB_We270113'
const REAL = { settings: { sandbox: false } }
const asAgent = (agent) => ({ login: agent, role: 'agent', agents: [agent] })
const agentIn = (story, name) => story.market.agents.get(name)
const openIds = (story, name) =>
  agentIn(story, name)
    .orders.list()
    .map(({ id }) => id)
const told = ({ events }) =>
  events.filter(({ type }) => type === 'message').map(({ agent }) => agent)

function authorise(story, agent, level, from, to) {
  const days = { from: from && parseDay(from), to: to && parseDay(to) }
  const row = { eic: agentIn(story, agent).eic, area: 'PVB', level, ...days }
  return story.operate('authoriseAreas', { rows: [row] })
}

t.test('a real agent needs its segment, its area and the CCP', async (t) => {
  const story = continuous(MARCH, [], REAL)
  const row = memberRow('A', 1, { segments: ['spot'] })
  const fault = () => (story.send('A buy 10 @ 30.00'), story.events[0].message)
  story.operate('admitMembers', { rows: [row] })
  t.equal(fault(), 'A is not admitted to the futures segment.')
  story.operate('joinSegment', { agent: 'A', segment: 'futures' })
  t.equal(fault(), 'A is not authorised by the CCP.')
  const to = parseDay('2027-01-12')
  story.operate('authoriseClearing', { rows: [{ eic: row.eic, authorised: true, to }] })
  authorise(story, 'A', 'full', '2027-03-01', '2027-03-30')
  t.equal(fault(), 'A is not authorised in PVB for every delivery day of GMES 2703.')
  authorise(story, 'A', 'full', '2027-03-31', '2027-03-31')
  t.same(story.send('A buy 10 @ 30.00 extended'), ['rest A buy 10 @ 30.00'])
  t.ok(story.at('2027-01-13 09:00').includes('remove A 10 not_authorised'), "the CCP's days ended")
  story.send('A2 sell 10 @ 30.00', { product: SPOT.replace('We270113', 'Th270114') })
  t.match(story.events[0].message, /initial guarantee/)
})

t.test('admission is all or none', async (t) => {
  const story = continuous(MARCH)
  story.operate('admitMembers', { rows: [memberRow('A', 101), memberRow('B', 101)] })
  t.match(story.outcome.denial, { reason: 'conflict', row: 1, field: 'eic' })
  story.operate('admitMembers', { rows: [memberRow('A', 101), memberRow('A', 102)] })
  t.match(story.outcome.denial, { reason: 'conflict', row: 1, field: 'agent' })
  t.equal(story.market.agents.size, 0)
})

t.test('a partial authorisation cancels the sales of that day alone', async (t) => {
  const story = continuous(MARCH, ['A buy 10 @ 29.00', 'A2 sell 10 @ 31.00', 'B sell 10 @ 32.00'])
  story.send('A3 sell 10 @ 31.00', { product: APRIL })
  t.same(authorise(story, 'A', 'partial', '2027-03-31', '2027-03-31'), [
    'remove A2 10 not_authorised',
  ])
  t.same(openIds(story, 'A'), ['A', 'A3'])
  t.same(story.send('A4 sell 10 @ 31.00'), ['refuse A4 not_authorised'])
  t.same(authorise(story, 'A', 'none', '2027-03-01'), ['remove A 10 not_authorised'])
  t.same(openIds(story, 'A'), [])
})

t.test('a list with a bad row authorises nothing', async (t) => {
  const story = continuous(MARCH, ['A buy 10 @ 29.00'])
  const row = { eic: agentIn(story, 'A').eic, area: 'PVB', level: 'none' }
  for (const [bad, field] of [
    [{ eic: '21Y000000000025G' }, 'eic'],
    [{ to: 1 }, 'to'],
  ]) {
    story.operate('authoriseAreas', { rows: [row, { ...row, ...bad }] })
    t.match(story.outcome.denial, { row: 1, field })
  }
  t.same(story.send('A2 buy 10 @ 29.00'), ['rest A2 buy 10 @ 29.00'])
})

t.test('disqualification cancels exactly the affected orders, and can be lifted', async (t) => {
  const story = continuous(MARCH, ['A buy 10 @ 29.00', 'B buy 10 @ 29.00'])
  story.send('A2 buy 10 @ 29.00', { product: APRIL })
  story.send('A3 buy 10 @ 29.00', { product: SPOT })
  const bar = { agent: 'A', reason: 'Unpaid fees.', announce: true }
  story.operate('disqualify', { ...bar, area: 'AVB' })
  t.same(story.outcome.output, { id: 1, cancelledOrders: 0 })
  story.operate('disqualify', { ...bar, segment: 'futures', to: parseDay('2027-03-01') })
  t.same([openIds(story, 'A'), openIds(story, 'B')], [['A2', 'A3'], ['B']])
  t.same(story.send('A4 buy 10 @ 29.00'), ['refuse A4 not_authorised'])
  story.operate('liftDisqualification', { agent: 'A', id: 2 })
  t.same(told(story), ['A', 'B'])
  t.same(story.send('A4 buy 10 @ 29.00'), ['rest A4 buy 10 @ 29.00'])
})

t.test('while an auction matches, the cancels are held', async (t) => {
  const story = auction(MARCH, ['A buy 10 @ 29.00'])
  story.at('09:30')
  t.same(story.operate('disqualify', { agent: 'A', reason: 'Default.', announce: false }), [])
  t.same(story.at('10:00').toSorted(), ['CON', 'remove A 10 not_authorised'])
})

t.test('an agent leaves Spot only with its commitments met', async (t) => {
  const story = continuous(SPOT, ['A buy 20 @ 30.00', 'B sell 10 @ 30.00', 'C buy 5 @ 29.00'])
  const leave = (agent, segment) => (
    story.operate('leaveSegment', { agent, segment }),
    story.outcome.output
  )
  t.same(leave('A', 'spot'), { status: 'suspended', cancelledOrders: 1 })
  t.same(story.send('A2 buy 10 @ 29.00'), ['refuse A2 not_authorised'])
  t.same(leave('A', 'futures'), { status: 'withdrawn', cancelledOrders: 0 })
  t.same(agentIn(story, 'A').segments, ['spot', 'auctions'])
  t.same(leave('C', 'spot'), { status: 'withdrawn', cancelledOrders: 1 })
  story.operate('joinSegment', { agent: 'A', segment: 'spot' })
  t.same(story.send('A2 buy 10 @ 29.00'), ['rest A2 buy 10 @ 29.00'])
})

t.test('a portfolio that is taken away loses its orders', async (t) => {
  const agents = { A: { portfolios: ['gas', 'lng'] } }
  const lines = ['A buy 10 @ 29.00', 'A2 buy 10 @ 29.00 portfolio lng']
  const story = continuous(MARCH, lines, { ...REAL, agents })
  t.same(story.operate('changeMember', { agent: 'A', portfolios: ['gas'] }), [
    'remove A2 10 not_authorised',
  ])
})

t.test("the configuration's restatement undoes no operation", async (t) => {
  const story = continuous(MARCH, [], { agents: { A: {} } })
  story.operate('changeMember', { agent: 'A', group: 'G', liquidityProvider: false })
  story.operate('leaveSegment', { agent: 'A', segment: 'futures' })
  story.admit('A', { portfolios: ['new'] })
  const { group, liquidityProvider, segments, portfolios } = agentIn(story, 'A')
  t.same(
    [group, liquidityProvider, segments, portfolios],
    ['G', false, ['spot', 'auctions'], ['new']],
  )
})

t.test('a change takes effect when the operator accepts it', async (t) => {
  const story = continuous(SPOT, ['A buy 100 @ 30.00'])
  const change = { agent: 'A', taxRate: 0, town: 'Bilbao' }
  const standing = ({ taxRate, particulars, account }) => [
    taxRate,
    particulars.town,
    account.openBuys,
  ]
  t.same(story.operate('requestChange', change, asAgent('B')), ['deny not_found'])
  story.operate('requestChange', change, asAgent('A'))
  story.operate('requestChange', change, asAgent('A'))
  story.operate('decideChange', { id: 1, accept: false })
  t.same(standing(agentIn(story, 'A')), [2100, 'Madrid', 363_000])
  story.operate('decideChange', { id: 2, accept: true })
  t.same(standing(agentIn(story, 'A')), [0, 'Bilbao', 300_000])
  t.same(story.operate('decideChange', { id: 2, accept: true }), ['deny not_found'])
})

t.test('no change leaves a Spanish address with a post code that is not Spanish', async (t) => {
  const story = continuous(SPOT, [], { agents: { A: {} } })
  const ask = (change) => story.operate('requestChange', { agent: 'A', ...change }, asAgent('A'))
  const accept = (id) => story.operate('decideChange', { id, accept: true })
  t.same(ask({ postCode: '8001' }), ['deny bad_request'])
  t.match(story.outcome.denial, { field: 'postCode', message: /write 08001/ })
  ask({ country: 'PRT', postCode: '1000-001' })
  accept(1)
  t.same(ask({ country: 'ESP' }), ['deny bad_request'])
  ask({ country: 'ESP', postCode: '08001' })
  ask({ postCode: '4000-001' })
  accept(2)
  t.same(accept(3), ['deny conflict'], 'the country has changed since it was asked')
  t.match(agentIn(story, 'A').particulars, { country: 'ESP', postCode: '08001' })
  story.operate('decideChange', { id: 3, accept: false })
  t.notOk(story.outcome.denial)
})

t.test('a broker acts only under a mandate', async (t) => {
  const story = continuous(MARCH, [], { agents: { A: {}, B: {} } })
  const login = { login: 'corro-1', role: 'broker', agents: [] }
  const clients = () => ['A', 'B'].filter((agent) => hasMandate(story.market.view, login, agent))
  const mandate = { agent: 'A', broker: 'CORRO', mandated: true }
  story.operate('setBroker', { broker: 'CORRO', legalName: 'Corro', logins: ['corro-1'] })
  t.same(story.operate('setMandate', mandate, asAgent('B')), ['deny not_found'])
  story.operate('setMandate', mandate, asAgent('A'))
  t.same(clients(), ['A'])
  story.operate('setMandate', { ...mandate, mandated: false }, asAgent('A'))
  t.same(clients(), [])
})

t.test('the CCP trades as an agent, announced to all', async (t) => {
  const story = continuous(MARCH, [], { agents: { A: {}, C: { ccpAuthorised: false } } })
  story.operate('setCcpTrading', { agent: 'C', trading: true })
  t.same(told(story), ['A', 'C'])
  t.same(story.send('C sell 10 @ 30.00'), ['rest C sell 10 @ 30.00'])
  t.same(story.operate('setCcpTrading', { agent: 'C', trading: false }), [
    'remove C 10 not_authorised',
  ])
})
