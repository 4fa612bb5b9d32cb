import t from 'tap'
import { auction, continuous } from '../support/story.js'

const MARCH = 'GMES 2703'
const as = (agent) => ({ login: agent, role: 'agent', agents: [agent] })
const narrators = {
  tradeCancelled: ({ trade }) => `undone ${trade.trade}`,
  message: ({ agent, toAll }) => (toAll && agent !== 'A' ? [] : `tell ${toAll ? 'all' : agent}`),
}

/** The first trade of the latest action, as the journal would give it. */
function recordIn({ events }) {
  const { time, ...trade } = events.find(({ type }) => type === 'trade')
  return { trade, time, fills: events.filter(({ type }) => type === 'filled').slice(0, 2) }
}

function traded() {
  const story = continuous(MARCH, ['A buy 50 @ 30.00', 'B sell 20 @ 30.00'], { narrators })
  return { story, record: recordIn(story) }
}

function claim(story, grounds, agent = 'A') {
  return story.operate('submitClaim', { agent, text: 'Wrong', grounds }, as(agent))
}

function answer(story, more) {
  return story.operate('answerClaim', {
    claim: 1,
    upheld: true,
    answer: 'So',
    trades: [],
    auctionTrades: [],
    minutes: 5,
    ...more,
  })
}

t.test('the operator cancels a trade once, and only on its own day', async (t) => {
  const { story, record } = traded()
  const cancel = (which) => which.operate('cancelTradeAsOperator', { record, reason: 'Fault' })
  t.same(cancel(story), ['undone 1', 'tell all'])
  t.match(story.market.agents.get('B').positions.list(), [{ sold: 0 }])
  t.same(story.book(), ['A buy 30 @ 30.00'])
  t.same(cancel(story), ['deny conflict'])
  const later = traded().story
  later.at('2027-01-13 10:00')
  t.same(cancel(later), ['deny closed'])
})

t.test('a request goes to the counterparty, unnamed, and then to the operator', async (t) => {
  for (const [accept, cancel, expected] of [
    [true, true, [['undone 1', 'tell all'], ['deny conflict']]],
    [false, true, [['tell A'], ['undone 1', 'tell all']]],
    [false, false, [['tell A'], ['tell A', 'tell B']]],
  ]) {
    const { story, record } = traded()
    const ask = (agent) =>
      story.operate('requestCancellation', { record, agent, reason: 'Typo' }, as(agent))
    const reply = (agent) => story.operate('answerCancellation', { trade: 1, accept }, as(agent))
    t.same([ask('C'), ask('A')], [['deny not_found'], ['tell B']])
    t.notOk('counterparty' in story.outcome.output)
    t.same(reply('A'), ['deny not_authorised'])
    const replied = reply('B')
    t.notOk('agent' in story.outcome.output || 'reason' in story.outcome.output)
    t.same(
      [replied, story.operate('decideCancellation', { trade: 1, accept: cancel, reason: 'So' })],
      expected,
    )
  }
})

t.test('an upheld claim cancels the trade and withdraws its orders', async (t) => {
  const { story, record } = traded()
  story.at('10:04:59')
  t.same(claim(story, { kind: 'matching', record }), ['tell B'])
  story.at('10:05')
  t.same(claim(story, { kind: 'matching', record }, 'B'), ['deny closed'])
  t.same(answer(story, { remedy: 'annul' }), ['deny bad_request'])
  t.equal(answer(story)[0], 'undone 1')
  t.same(story.book(), [])
  t.same(answer(story), ['deny conflict'])
})

t.test('a validation is claimed within five minutes, and a query at any time', async (t) => {
  const { story } = traded()
  const validation = { kind: 'validation', sequence: 1, time: story.instant('10:00') }
  story.at('10:04:59')
  t.same(claim(story, validation), [])
  story.at('10:05')
  t.same(claim(story, validation), ['deny closed'])
  t.same(claim(story, { kind: 'query' }), [])
})

t.test('a claim against an auction is announced, and annuls or repeats it', async (t) => {
  for (const [remedy, phase] of [
    ['annul', 'MAT'],
    ['repeat', 'AUC'],
  ]) {
    const story = auction(MARCH, ['A buy 20 @ 30.00', 'B sell 20 @ 30.00'], { narrators })
    story.at('09:30')
    const record = recordIn(story)
    t.same(claim(story, { kind: 'matching', record }), ['tell all'])
    t.same(answer(story, { auctionTrades: [record] }), ['deny bad_request'])
    t.same(answer(story, { remedy, trades: [record] }), ['deny bad_request'], 'no further trades')
    t.ok(answer(story, { remedy, auctionTrades: [record] }).includes('undone 1'))
    t.equal(story.market.listings.get(MARCH).phase, phase)
  }
})

t.test('the Spot deadlines are thirty minutes and three working days', async (t) => {
  const { story } = traded()
  const results = { kind: 'economic_results', day: story.market.view.day + 2 }
  t.same(claim(story, { kind: 'initial_limit' }), ['deny not_found'])
  t.same(claim(story, results), ['deny bad_request'])
  story.at('23:00')
  const { publishedAt } = story.market.agents.get('A').account.initialLimit
  const other = traded().story
  for (const [after, expected] of [
    [1_799_999, []],
    [1_800_000, ['deny closed']],
  ]) {
    other.apply({ type: 'tick' }, publishedAt + after)
    t.same(claim(other, { kind: 'initial_limit' }), expected)
  }
  story.at('2027-01-19 23:59')
  t.same(claim(story, results), [], "Thursday's results, on Tuesday")
  story.at('2027-01-20 00:00')
  t.same(claim(story, results), ['deny closed'])
})

t.test("a cancelled trade comes off the order's total, under each of its later ids", async (t) => {
  const filledOf = (story, ...ids) => ids.map((id) => story.market.orderStanding('A', id).filled)
  for (const ending of [[], ['cancel A3']]) {
    const { story, record } = traded()
    story.given(['A2 buy 50 @ 30.00 replaces A', 'B2 sell 30 @ 30.00'])
    story.given(['A3 buy 50 @ 30.00 replaces A2', 'B3 sell 10 @ 30.00', ...ending])
    story.operate('cancelTradeAsOperator', { record, reason: 'Fault' })
    const { orderAfter: of } = story.events.find(({ type }) => type === 'fillCancelled')
    t.match(of, { filled: 40, filledValue: 40 * 30_000 })
    t.same(filledOf(story, 'A', 'A2', 'A3'), [0, 30, 40])
  }
})
