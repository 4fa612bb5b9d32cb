import t from 'tap'
import { DEFAULT_SETTINGS } from '../../../core/settings.js'
import { auction, continuous, Story } from '../../support/story.js'

const MONTH = 'GMES 2703'
const STOP = { product: MONTH, reason: 'A check.' }

t.test('an interruption takes cancels and no orders, and the book goes on after it', async (t) => {
  const market = continuous(MONTH, ['A buy 10 @ 30', 'B buy 10 @ 30'])
  t.same(market.operate('interruptTrading', { ...STOP, minutes: 10 }), ['INT'])
  t.same(market.send('C sell 10 @ 30'), ['refuse C closed'])
  t.same(market.send('cancel A'), ['remove A 10 cancelled'])
  t.same(market.at('10:10'), ['CON'])
  t.same(market.send('C sell 10 @ 30'), ['trade B/C 10 @ 30.00'])
  t.same(market.operate('resumeTrading', {}), ['deny conflict'])
})

t.test('a call that it cut short, or kept from opening, gets three minutes', async (t) => {
  for (const at of ['08:00', '09:00']) {
    const market = new Story(MONTH, { at: `2027-01-12 ${at}` })
    market.operate('interruptTrading', STOP)
    t.same(market.at('11:00'), [])
    t.same(market.operate('resumeTrading', { segment: 'futures' }), ['AUC'])
    t.same([market.at('11:02:59'), market.at('11:03'), market.at('11:08')], [[], ['MAT'], ['CON']])
  }
})

t.test('an auction that has matched does not match again', async (t) => {
  const market = auction(MONTH, ['A buy 10 @ 30', 'B sell 10 @ 30'])
  market.at('09:31')
  market.operate('interruptTrading', { ...STOP, minutes: 2 })
  t.same(market.at('09:35'), ['MAT', 'CON'])
})

t.test('the session closes on time, unmatched, and the next waits for the word', async (t) => {
  const market = auction(MONTH, ['A buy 10 @ 30', 'B sell 10 @ 30 extended'])
  market.operate('interruptTrading', { reason: 'A check.' })
  t.same(market.at('18:00'), ['FIN', 'remove A 10 expired'])
  t.same(market.at('2027-01-13 09:00'), ['INT'])
  t.same(new Set([...market.market.listings.values()].map(({ phase }) => phase)), new Set(['INT']))
  t.same(market.operate('resumeTrading', {}), ['AUC'])
  t.same(market.at('09:35'), ['MAT', 'CON'])
})

t.test("today's hours change for today alone, and tomorrow's from then on", async (t) => {
  const market = continuous(MONTH, [], { agents: { A: {} } })
  const change = (from, times) =>
    market.operate('changeTimetable', { segment: 'futures', from, reason: 'Why.', ...times })
  t.same(change('today', { auctionCloses: 9 * 60 }), ['deny closed'])
  t.same(change('today', { closes: 9 * 60 }), ['deny bad_request'])
  t.same(
    change('today', { closingAuctionOpens: 1130, closingAuctionCloses: 1135, closes: 1140 }),
    [],
  )
  t.match(market.events[0], { type: 'message', toAll: true, text: /close 19:00/ })
  change('tomorrow', { closes: 17 * 60 })
  market.apply({ type: 'configure', settings: { ...DEFAULT_SETTINGS, sandbox: true } })
  t.same(
    [market.at('18:49'), market.at('18:59'), market.at('19:00')],
    [[], ['AUC', 'MAT'], ['FIN']],
  )
  t.same(market.at('2027-01-13 17:00'), ['UPC', 'AUC', 'MAT', 'CON', 'FIN'])
})
