import t from 'tap'
import { parseDay } from '../../core/calendar/days.js'
import { continuous } from '../support/story.js'

t.test('an amendment lasts until the configuration changes that very setting', async (t) => {
  const story = continuous('GMES 2703')
  const { configured } = story.market.view
  const lots = () => story.market.settings.families.slice(-2).map(({ lot }) => lot)
  story.operate('setFamily', { name: 'GSES', lot: 2 })
  story.operate('setFamily', { name: 'GYES', lot: 3 })
  story.apply({ type: 'configure', settings: { ...configured, maxOpenOrders: 5 } })
  t.same(lots(), [2, 3])
  const families = configured.families.map((each) =>
    each.name === 'GYES' ? { ...each, lot: 7 } : each,
  )
  story.apply({ type: 'configure', settings: { ...configured, families } })
  t.same(lots(), [2, 7])
})

t.test('a family, a holiday and a move of the clock are checked', async (t) => {
  const story = continuous('GMES 2703')
  t.same(story.operate('setFamily', { name: 'NEW', segment: 'spot' }), ['deny bad_request'])
  t.same(story.operate('setFamily', { name: 'GMES', tradesUntil: 9 }), ['deny bad_request'])
  const years = { segment: 'futures', delivery: 'year', tradesFrom: 12, tradesUntil: 1 }
  t.same(story.operate('setFamily', { name: 'BLOCK', ...years }), ['deny bad_request'], 'BLOCK 28')
  t.same(story.operate('setFamily', { name: 'YEARS', ...years }), [])
  const today = { calendar: 'trading', day: parseDay('2027-01-12'), open: false }
  t.same(story.operate('setCalendarDay', today), ['deny not_allowed'])
  t.same(story.operate('moveClock', { minutes: 63 * 24 * 60 }), ['deny not_allowed'])
  const real = continuous('GMES 2703', [], { settings: { sandbox: false } })
  t.same(real.operate('moveClock', { minutes: 1 }), ['deny not_allowed'])
})
