import t from 'tap'
import { fixVenue, limit, positionsOf, show } from '../../support/fix-venue.js'
import { tradeReport } from '../../support/trade-report.js'

const logins = {
  BRK: { role: 'broker', agents: ['A', 'B'] },
  COPY: { agents: ['A'], readOnly: true },
}

function operate(venue, name, input) {
  const by = { login: 'operator', role: 'operator', agents: [] }
  venue.sequencer.submit({ type: 'operation', name, input, by })
}

t.test('one agent submits, and the other confirms the same details', async (t) => {
  const venue = fixVenue({ logins })
  const [a, b, copy] = ['A', 'B', 'COPY'].map(venue.logOn)
  const tags = [35, 150, 856, 818, 939]
  t.same(show(a.send('AE', tradeReport('r1')), ...tags), [
    '35=AE|150=A|818=OTC-1',
    '35=AR|150=A|818=OTC-1|939=0',
  ])
  t.same(show(b.read(), ...tags), ['35=AE|150=A|856=1|818=OTC-1'])
  const accept = (id, price) => tradeReport(id, { price, more: '856=2|881=OTC-1|' })
  t.match(show(a.send('AE', accept('r2')), 939, 751), ['939=1|751=3'])
  t.same(show(b.send('AE', accept('r3', 31)), 58), ['58=conflict: OTC-1 has another price.'])
  t.same(show(b.send('AE', accept('r4')), 35, 150, 880), [
    '35=AE|150=F|880=1',
    '35=AE|150=0|880=1',
    '35=AR|150=0|880=1',
  ])
  t.same(show(copy.read(), 150), ['150=A', '150=F', '150=0'])
  t.same(show(copy.send('AE', tradeReport('r5')), 35, 939), ['35=AR|939=1'])
  a.read()
  t.same(show(a.send('AD', '568=t|569=0'), 150, 37, 625)[1], '150=F|37=OTC-1|625=OTC')
  t.same(show(a.send('AN', positionsOf('A')), 35, 1), ['35=AO|1=A', '35=AP|1=A'])
  t.match(show(a.send('AE', tradeReport('r1')), 58), [/^58=duplicate_id/])
})

t.test(
  'a broker registers and cancels, and neither trades for its clients nor hears them',
  async (t) => {
    const venue = fixVenue({ logins })
    const [a, broker] = ['A', 'BRK'].map(venue.logOn)
    a.send('D', limit('o', 'buy', 10, 30))
    t.same(show(broker.send('D', limit('x', 'buy', 10, 30)), 150), ['150=8'])
    t.same(show(broker.send('AD', '568=t|569=0'), 35), ['35=j'])
    t.same(show(broker.send('AE', tradeReport('r1')), 35, 150), ['35=AE|150=0', '35=AR|150=0'])
    const cancel = tradeReport('r2', { more: '856=6|881=OTC-1|' })
    t.same(show(broker.send('AE', cancel), 35, 150), ['35=AE|150=6', '35=AR|150=6'])
    operate(venue, 'decideOtcCancellation', { id: 'OTC-1', viable: true })
    t.same(show(broker.read(), 35, 150), ['35=AE|150=4'])
    t.same(show(a.read(), 150), ['150=F', '150=0', '150=6', '150=H', '150=4'])
    const restarted = fixVenue({ logins, store: venue.store })
    t.same(restarted.market.view.otc, venue.market.view.otc)
  },
)

t.test(
  'a cancelled trade reaches its orders, a drop copy, own trades and market data',
  async (t) => {
    const venue = fixVenue({ logins })
    const [a, b, copy, watcher] = ['A', 'B', 'COPY', 'W'].map(venue.logOn)
    watcher.send('V', '262=m|263=1|264=0|265=1|267=1|269=2|146=1|55=GMES 2703')
    a.send('D', limit('a', 'buy', 50, 30))
    b.send('D', limit('b1', 'sell', 10, 30))
    b.send('D', limit('b2', 'sell', 20, 30))
    for (const client of [a, copy, watcher]) client.read()
    operate(venue, 'cancelTradeAsOperator', {
      record: venue.journal.trades.find(1),
      reason: 'Fault',
    })
    const tags = [35, 150, 19, 527, 39, 14, 151]
    const reports = ['35=8|150=H|19=A-2|527=1|39=1|14=20|151=20', '35=B']
    t.same(show(a.read(), ...tags), reports)
    t.same(show(copy.read(), ...tags), reports)
    t.same(show(b.read(), ...tags), ['35=8|150=H|19=B-2|527=1|39=4|14=0|151=0', '35=B'])
    t.same(show(watcher.read(), 35, 279, 278).sort(), ['35=B', '35=X|279=2|278=T1'])
    t.same(show(a.send('AD', '568=t|569=0').slice(1, -1), 150, 880), [
      '150=F|880=1',
      '150=F|880=2',
      '150=H|880=1',
    ])
    t.same(show(b.send('H', '11=b1|55=GMES 2703|54=2'), 14), ['14=0'])
  },
)
