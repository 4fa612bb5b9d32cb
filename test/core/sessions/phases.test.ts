import t from 'tap'
import { STANDARD_FAMILIES } from '../../../core/products/families.js'
import { parseLine } from '../../support/story-lines.js'
import { auction, continuous, Story } from '../../support/story.js'

const MONTH = 'GMES 2703'
const NORTH = { A: { group: 'North' }, B: { group: 'North' } }

t.test('each phase begins on its instant, before any order of that instant', async (t) => {
  const market = new Story(MONTH, { at: '2027-01-12 08:29:59.999' })
  t.same(market.send('A buy 10 @ 30'), ['refuse A closed'])
  t.same(market.at('08:30'), ['AUC'])
  t.same(market.at('09:29:59.999'), [])
  t.same(market.send('A buy 10 @ 30'), ['rest A buy 10 @ 30.00'])
  t.same(market.at('09:30'), ['MAT'])
  t.same(market.send('B sell 10 @ 30'), ['refuse B closed'])
  t.same(market.at('09:35'), ['CON'])
  t.same(market.at('17:59:59.999'), [])
  t.same(market.apply(parseLine('B sell 10 @ 30', MONTH), market.instant('18:00')), [
    'FIN',
    'remove A 10 expired',
    'refuse B closed',
  ])
})

t.test("sessions follow Madrid's wall clock as summer time starts and ends", async (t) => {
  for (const [product, date, utc] of [
    ['WD_TVB_Su270328', '2027-03-28', '06:30'],
    ['WD_TVB_Su271031', '2027-10-31', '07:30'],
  ]) {
    const market = new Story(product, { at: `${date} 00:00` })
    t.same(market.at('09:00'), ['AUC'])
    t.same(market.events[0].time, Date.parse(`${date}T${utc}Z`))
  }
})

t.test('Futures rest over Easter, and Spot does not', async (t) => {
  const futures = new Story('GMES 2706', { at: '2027-03-25 20:00' })
  t.same(futures.at('2027-03-30 08:30'), ['UPC', 'AUC'])
  const spot = new Story('WD_TVB_Fr270326', { at: '2027-03-25 20:00' })
  t.same(spot.at('2027-03-27 00:00'), ['AUC', 'MAT', 'CON', 'FIN', 'delisted'])
})

t.test('a Spot product stores simple orders from four days before delivery', async (t) => {
  const market = new Story('WD_TVB_Fr270115', { at: '2027-01-10 23:59' })
  t.same(market.send('A buy 10 @ 30'), ['refuse A unknown_product'])
  t.same(market.at('2027-01-11 00:00'), ['listed'])
  t.same(market.send('A buy 10 @ 30 aon'), ['refuse A not_allowed'])
  t.same(market.send('A buy 10 @ 30 for 2027-01-14'), ['refuse A closed'])
  t.same(market.send('A buy 10 @ 30 for 2027-01-15'), ['rest A buy 10 @ 30.00'])
  t.same(market.send('B sell 15 @ 30 auction'), ['rest B sell 15 @ 30.00'])
  t.same(market.at('2027-01-15 09:30'), [
    'AUC',
    'MAT',
    'auction 10 @ 30.00',
    'trade A/B 10 @ 30.00',
    'remove B 5 expired',
  ])
})

t.test('at weekends a session that has not begun takes cancels, but no orders', async (t) => {
  const market = new Story('WD_TVB_Su270117', { at: '2027-01-15 23:59' }).given(['A buy 10 @ 30'])
  for (const time of ['2027-01-16 00:00', '2027-01-17 08:29']) {
    market.at(time)
    t.same(market.send('B buy 10 @ 30'), ['refuse B closed'])
  }
  t.same(market.send('cancel A'), ['remove A 10 cancelled'])
  market.at('08:30')
  t.same(market.send('B buy 10 @ 30'), ['rest B buy 10 @ 30.00'])
})

t.test("orders stored after a product's first session are checked as for an auction", async (t) => {
  const families = STANDARD_FAMILIES.map((family) =>
    family.name === 'DA_TVB' ? { ...family, tradesFrom: 2 } : family,
  )
  const options = { agents: NORTH, settings: { families } }
  const market = continuous('DA_TVB_Th270114', ['A sell 10 @ 30 extended'], options)
  market.given(['C sell 10 @ 31 extended']).at('2027-01-13 07:00')
  t.same(market.send('B buy 10 @ 30'), ['rest B buy 10 @ 30.00'])
  t.same(market.send('C2 buy 10 @ 31'), ['refuse C2 self_match'])
})

t.test('an auction pairs orders in rank order, and passes on what is left', async (t) => {
  const market = auction(MONTH, [
    'A buy 40 @ 30.50',
    'B buy 60 @ 31.00',
    'C sell 50 @ 30.00',
    'D sell 30 @ 29.00',
    'E sell 10 @ 32.00 auction',
  ])
  t.same(market.at('09:30'), [
    'MAT',
    'auction 80 @ 30.50',
    'trade B/D 30 @ 30.50',
    'trade B/C 30 @ 30.50',
    'trade A/C 20 @ 30.50',
    'remove E 10 expired',
  ])
  t.same(market.at('09:35'), ['CON'])
  t.same(market.book(), ['A buy 20 @ 30.50'])
})

t.test('an excluded AON can trade on re-entry, which goes in posting order', async (t) => {
  const market = auction(MONTH, ['A buy 60 @ 31.00', 'B sell 60 @ 30.00 aon', 'C sell 70 @ 29 aon'])
  market.given(['D buy 70 @ 29.50 aon'])
  t.same(market.at('09:35'), [
    'MAT',
    'auction 60 @ 30.50',
    'trade A/B 60 @ 30.50',
    'CON',
    'trade D/C 70 @ 29.00',
  ])
})

t.test('an order that fails re-entry is removed', async (t) => {
  const market = auction(MONTH, ['A sell 100 @ 30 aon', 'B buy 10 @ 30'], { agents: NORTH })
  t.same(market.at('09:35'), ['MAT', 'CON', 'remove B 10 group_match'])
})

t.test('re-entry removes an order whose portfolio has gone', async (t) => {
  const options = { agents: { A: { portfolios: ['Main', 'Hedge'] } }, settings: { sandbox: false } }
  const market = continuous(MONTH, ['A buy 10 @ 30 extended portfolio Hedge'], options)
  market.admit('A', { portfolios: ['Main'] })
  t.same(market.at('2027-01-13 08:30'), ['FIN', 'UPC', 'AUC', 'remove A 10 not_authorised'])
})

t.test('an extended order keeps its id and place, unwarned, until the last session', async (t) => {
  const orders = [
    'A buy 20 @ 20 extended',
    'B buy 10 @ 20 extended',
    'C sell 10 @ 30',
    'D buy 20 @ 30',
  ]
  const market = continuous(MONTH, orders, { at: '2027-01-28 10:00' })
  t.same(market.at('2027-01-29 10:00'), ['FIN', 'remove D 10 expired', 'UPC', 'AUC', 'MAT', 'CON'])
  t.same(market.send('E sell 10 @ 20'), ['trade A/E 10 @ 20.00'])
  t.same(market.at('18:00'), ['FIN', 'remove A 10 expired', 'remove B 10 expired'])
})

t.test("an iceberg's new slice counts as newly posted", async (t) => {
  const market = continuous(MONTH, ['A sell 30 @ 30 peak 10', 'B sell 10 @ 30', 'C buy 10 @ 30'])
  t.same(market.at('18:00'), ['FIN', 'remove B 10 expired', 'remove A 20 expired'])
})

t.test('a cancel works in every phase but MAT', async (t) => {
  const market = auction(
    MONTH,
    ['A', 'B', 'C', 'D'].map((id) => `${id} buy 10 @ 30 extended`),
  )
  t.same(market.send('cancel A'), ['remove A 10 cancelled'])
  t.same(market.send('cancel A'), ['refuse A unknown_order'])
  market.at('09:30')
  t.same(market.send('cancel B'), ['refuse B closed'])
  for (const [id, time] of Object.entries({ B: '09:35', C: '18:00', D: '2027-01-13 07:00' })) {
    market.at(time)
    t.same(market.send(`cancel ${id}`), [`remove ${id} 10 cancelled`])
  }
})

t.test("an agent's reports tell nothing of the others' orders in a call", async (t) => {
  const reports = (others) => {
    const market = auction(MONTH, others)
    market.send('A buy 10 @ 30')
    return market.events.map(({ sequence, order }) => [sequence, order.number, order.publicId])
  }
  t.same(reports([]), [[1, 1, 0]])
  t.same(reports(['B sell 10 @ 30', 'C buy 10 @ 29']), [[1, 1, 0]])
})

t.test('a call that an outage cut short reopens for three minutes', async (t) => {
  const market = auction(MONTH, ['A buy 10 @ 30'])
  market.apply({ type: 'restart', at: market.instant('11:00') })
  t.same(market.at('11:02:59.999'), [])
  t.same(market.send('B sell 10 @ 30'), ['rest B sell 10 @ 30.00'])
  t.same(market.at('11:03'), ['MAT', 'auction 10 @ 30.00', 'trade A/B 10 @ 30.00'])
  t.same(market.at('11:07:59.999'), [])
  t.same(market.at('11:08'), ['CON'])
})

t.test('a call keeps its hours if the outage ends in time, or too late', async (t) => {
  for (const back of ['09:29:59', '17:52', '2027-01-13 09:45']) {
    const market = auction(MONTH)
    market.apply({ type: 'restart', at: market.instant(back) })
    t.same(market.at('09:35'), ['MAT', 'CON'], back)
  }
})
