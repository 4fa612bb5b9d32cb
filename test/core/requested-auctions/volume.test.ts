import t from 'tap'
import { positionsOf, toldTo } from '../../support/requested-auctions.js'
import { Story } from '../../support/story.js'

function market(enabled = true) {
  const story = new Story('VOLUME 1', { agents: { X: {}, Y: {} } })
  if (enabled) story.operate('setVolumeAuctions', { enabled })
  return story
}

function register(story, terms = {}) {
  const trade = { product: 'GMES 2703', buyer: 'X', seller: 'Y', price: 30_000, quantity: 100 }
  return story.operate('registerOtcTrades', { rows: [{ ...trade, ...terms }] })
}

t.test('one open minute at one price, in time priority', async (t) => {
  const story = market()
  t.same(register(story), ['listed', 'AUC'])
  t.same(
    toldTo(story, 'X').filter((text) => text.startsWith('Volume')),
    ['Volume auction 1 of GMES 2703 at 30.00 is open for one minute, in the product VOLUME 1.'],
  )
  t.equal(story.market.listings.get('VOLUME 1').isBookVisible, true)
  t.same(story.send('A buy 10 @ 30.01'), ['refuse A bad_price'])
  t.same(story.send('A buy 10 @ 30.00 aon'), ['refuse A not_allowed'])
  story.given(['A buy 40 @ 30.00', 'B buy 100 @ 30.00 extended', 'S sell 50 @ 30.00'])
  t.same(story.at('10:00:59'), [])
  t.same(story.at('10:01:00'), [
    'MAT',
    'auction 50 @ 30.00',
    'trade A/S 40 @ 30.00',
    'trade B/S 10 @ 30.00',
    'UPC',
    'FIN',
    'remove B 90 expired',
    'delisted',
  ])
  t.same(positionsOf(story, 'B'), ['GMES 2703 B +10 -0'])
  t.equal(story.market.listings.get('GMES 2703').tradedToday, 50)
})

t.test('when none starts', async (t) => {
  const started = (story) => story.market.view.requestedAuctions.lastNumber
  const off = market(false)
  register(off)
  t.same([off.outcome.denial, started(off)], [undefined, 0], 'off by default')
  const story = market()
  register(story, { price: 30_001 })
  t.same([story.outcome.denial, started(story)], [undefined, 0], "off the book's tick")
  register(story)
  register(story)
  t.same([story.outcome.denial, started(story)], [undefined, 1], 'one is running')
  t.match(register(story, { product: 'VOLUME 1' }), [/^deny/], 'nor is its product registered')
  story.at('17:59')
  register(story)
  t.same([story.outcome.denial, started(story)], [undefined, 1], 'the last minute')
})
