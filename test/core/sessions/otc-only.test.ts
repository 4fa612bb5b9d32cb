import t from 'tap'
import { minute } from '../../support/requested-auctions.js'
import { Story } from '../../support/story.js'

const PRODUCT = 'GMAES 2702'
const early = () => new Story(PRODUCT, { at: '2027-01-12 08:00', agents: { A: {}, B: {} } })
const rows = [{ product: PRODUCT, buyer: 'A', seller: 'B', price: 30_000, quantity: 1 }]

function register(story) {
  story.operate('registerOtcTrades', { rows })
  return story.outcome.denial?.reason ?? 'registered'
}

t.test('a product with no book is open for its whole session, and holds no auction', async (t) => {
  const story = early()
  t.equal(register(story), 'closed')
  t.equal(story.market.phaseEnd(PRODUCT), story.instant('08:30'))
  t.same(story.at('08:30'), ['CON'])
  t.equal(register(story), 'registered')
  t.same(story.at('09:32'), [])
  t.same(story.send('A buy 1 @ 30'), ['refuse A not_allowed'])
  t.same(story.market.listings.get(PRODUCT).calls, [])
  t.same(story.at('18:00'), ['FIN'])
  t.same(story.at('2027-01-13 08:30'), ['UPC', 'CON'])
})

t.test('it follows a change of hours, but not into a closing auction', async (t) => {
  const story = early()
  story.operate('changeTimetable', {
    ...{ segment: 'futures', from: 'today', reason: 'A late start', auctionOpens: minute('09:00') },
    ...{ closingAuctionOpens: minute('17:00'), closingAuctionCloses: minute('17:30') },
  })
  t.same(story.at('08:59'), [])
  t.same(story.at('09:00'), ['CON'])
  t.same(story.at('18:00'), ['FIN'])
})

t.test('an interruption holds up its opening, or takes its whole day', async (t) => {
  const story = early()
  const interrupt = (minutes) => story.operate('interruptTrading', { reason: 'A fault', minutes })
  t.same(interrupt(10), ['INT'])
  t.same(story.at('08:10'), ['UPC'])
  interrupt(50)
  t.same(story.at('08:59'), [])
  t.same(story.at('09:00'), ['CON'])
  story.at('2027-01-15 08:00')
  interrupt(11 * 60)
  t.same(story.at('2027-01-16 12:00'), ['FIN', 'UPC'])
})
