import t from 'tap'
import { freeLimit } from '../../core/risk/account.js'
import { buyValue } from '../../core/risk/valuation.js'
import { Story } from '../support/story.js'

const MARCH = 'GMES 2703'
const SPOT = 'MD_PVB_We270113'
const as = (agent) => ({ login: agent, role: 'agent', agents: [agent] })
const BROKER = { login: 'BRK', role: 'broker', agents: ['A', 'B'] }
const CCP = { login: 'CCP', role: 'ccp' }
const id = 'OTC-1'

function market(product = MARCH, at = undefined) {
  const narrators = {
    otc: ({ agent, registration }) => (agent === 'A' ? registration.step : []),
    trade: ({ quantity }) => `trade ${quantity}`,
    tradeCancelled: () => 'undone',
    phase: () => [],
  }
  const story = new Story(product, { at, agents: { A: {}, B: {}, C: {} }, narrators })
  const row = { product, buyer: 'A', seller: 'B', price: 30_120, quantity: 25 }
  const register = (by, ...rows) =>
    story.operate('registerOtcTrades', { rows: rows.map((each) => ({ ...row, ...each })) }, by)
  const bought = () =>
    story.market.agents
      .get('A')
      .positions.list()
      .map((each) => each.bought)
  return { story, register, bought }
}

t.test('only the counterparty confirms, and the trade stays out of prices', async (t) => {
  const { story, register, bought } = market()
  t.same(register(as('A'), { price: 30_125 }), ['submitted'])
  t.same(story.operate('confirmOtcTrade', { id }, as('A')), ['deny not_authorised'])
  t.same(story.operate('confirmOtcTrade', { id }, as('C')), ['deny not_found'])
  t.same(story.operate('confirmOtcTrade', { id }, as('B')), ['trade 25', 'confirmed'])
  t.same(story.operate('confirmOtcTrade', { id }, as('B')), ['deny conflict'])
  t.same(bought(), [25])
  const { lastTradePrice, tradedToday } = story.market.listings.get(MARCH)
  t.same([lastTradePrice, tradedToday], [undefined, 0])
})

t.test('a pending trade is refused, withdrawn, or lapses at the close', async (t) => {
  const { story, register, bought } = market()
  register(as('A'), {}, {}, {})
  t.same(story.operate('refuseOtcTrade', { id }, as('B')), ['refused'])
  t.same(story.operate('cancelOtcTrade', { id: 'OTC-2' }, as('A')), ['withdrawn'])
  t.same(story.at('23:00'), ['lapsed'])
  t.same(register(BROKER, {}), ['deny closed'])
  t.same(bought(), [])
})

t.test('one bad row stops them all, and is named', async (t) => {
  const { story, register } = market()
  for (const [fault, reason, field] of [
    [{ product: 'NONE' }, 'unknown_product', 'product'],
    [{ seller: 'C' }, 'not_authorised', 'seller'],
    [{ seller: 'A' }, 'self_match', 'seller'],
    [{ quantity: 0 }, 'bad_quantity', 'quantity'],
    [{ product: SPOT, price: 30_125 }, 'bad_price', 'price'],
    [{ reference: 'r' }, 'duplicate_id', 'reference'],
  ]) {
    t.same(register(BROKER, { reference: 'r' }, fault), [`deny ${reason}`])
    t.match(story.outcome.denial, { row: 1, field })
  }
  t.same(register(as('C'), {}), ['deny not_authorised'])
  t.same(market(MARCH, '2027-01-16 10:00').register(BROKER, {}), ['deny closed'])
})

t.test(
  "earlier rows count against the buyer's limit, which is checked again and kept secret",
  async (t) => {
    const { story, register } = market(SPOT)
    const { account, taxRate } = story.market.agents.get('A')
    const value = buyValue(story.market.listings.get(SPOT).product, 30_120, 25, taxRate)
    account.assigned.spot -= freeLimit(account) - (2 * value - 1)
    t.same(register(BROKER, {}, {}), ['deny operating_limit'])
    t.same(register(as('A'), {}), ['submitted'])
    t.same(register(BROKER, {}), ['trade 25', 'confirmed'])
    t.same(story.operate('confirmOtcTrade', { id }, as('B')), ['deny operating_limit'])
    t.equal(story.outcome.denial.message, 'The trade exceeds the Operating Limit of A.')
    t.same(story.operate('cancelOtcTrade', { id: 'OTC-2' }, BROKER), ['undone', 'cancelled'])
    t.equal(freeLimit(account), 2 * value - 1)
  },
)

t.test('cancelling a Futures trade takes both agents and the CCP, before the close', async (t) => {
  const { story, register, bought } = market()
  register(BROKER, {}, {})
  const cancel = (agent, which = id) => story.operate('cancelOtcTrade', { id: which }, as(agent))
  const decide = (viable) => story.operate('decideOtcCancellation', { id, viable }, CCP)
  t.same(cancel('A'), ['cancellation_requested'])
  t.same([cancel('A'), decide(true)], [['deny conflict'], ['deny conflict']])
  t.same([cancel('B'), decide(false)], [['awaiting_ccp'], ['cancellation_refused']])
  t.same([cancel('B'), cancel('A')], [['cancellation_requested'], ['awaiting_ccp']])
  cancel('A', 'OTC-2')
  t.same(story.at('23:00'), ['cancellation_lapsed'])
  t.same(cancel('B', 'OTC-2'), ['deny closed'])
  t.same(decide(true), ['undone', 'cancelled'])
  t.same(bought(), [25])
})
