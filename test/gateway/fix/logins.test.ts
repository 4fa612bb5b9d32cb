import t from 'tap'
import { cancelCommand, orderCommand } from '../../../core/commands.js'
import { CHANGES, questions } from '../../support/fix-probes.js'
import { fixVenue, limit, massQuote, show } from '../../support/fix-venue.js'

const logins = { COPY: { agents: ['A'], readOnly: true }, REP: { agents: ['A', 'B'] } }

t.test('a drop copy hears every login and protocol, while away and across a restart', async (t) => {
  const before = fixVenue({ logins })
  before.gateway.enrol({ login: 'COPY', ...logins.COPY })
  before.logOn('A').send('D', limit('early', 'buy', 10, 29))
  const copy = before.connect('COPY')
  t.same(show(copy.logon(), 35, 11), ['35=A', '35=8|11=early'])
  before.logOn('REP').send('i', massQuote('q', 'GMES 2703|133=31|135=10'))
  t.same(show(copy.read(), 35), ['35=8', '35=b'])

  const venue = fixVenue({ logins, store: before.store })
  const origin = { agent: 'A', login: 'ws:A', product: 'GMES 2703' }
  const terms = { id: 'web', side: 'buy', quantity: 10, price: 30_000 }
  venue.sequencer.submit(orderCommand({ ...origin, ...terms }))
  venue.sequencer.submit(cancelCommand({ ...origin, id: '' }))
  venue.logOn('C').send('D', limit('c', 'sell', 10, 30))
  t.same(show(venue.connect('COPY', copy.sequence).logon(), 35, 11, 150), [
    '35=A',
    '35=8|11=web|150=0',
    '35=9|11=NONE',
    '35=8|11=web|150=F',
  ])
})

t.test('a drop copy reads, and changes nothing', async (t) => {
  const venue = fixVenue({ logins })
  venue.logOn('A').send('D', limit('x', 'buy', 10, 29))
  t.match(venue.connect('COPY').logon('20003=Y'), [{ 35: '5', 58: /^not_authorised/ }])
  const copy = venue.logOn('COPY')
  for (const probe of CHANGES) t.match(copy.send(...probe), [{ 58: /^not_authorised/ }], probe[0])
  t.equal(venue.market.agents.get('A').lastSequence, 1)
  t.same(show(copy.send('AF', '584=m|585=7'), 11, 39), ['11=x|39=0'])
})

t.test('a representative names its agents, and is told whose each message is', async (t) => {
  const representative = fixVenue({ logins }).logOn('REP')
  const sent = [
    ...representative.send('D', limit('x', 'buy', 10, 29)),
    ...representative.send('D', `115=B|${limit('x', 'buy', 10, 29)}`),
    ...representative.send('AF', '115=B|584=m|585=7'),
  ]
  const expected = ['128=A|37=A-1', '128=B|37=B-1', '128=B|37=B-1']
  t.same(show(sent, 128, 37), expected)
  t.same(show(representative.send('2', '7=2|16=0'), 128, 37), expected)
})

t.test('naming another agent is refused, even by a login with only one', async (t) => {
  const venue = fixVenue({ logins })
  venue.logOn('C')
  for (const client of [venue.logOn('A'), venue.logOn('REP')]) {
    for (const [type, fields] of [...CHANGES, ...questions('C')]) {
      t.match(client.send(type, `115=C|${fields}`), [{ 58: /^not_authorised/ }], type)
    }
  }
  const sequences = [...venue.market.agents.values()].map((agent) => agent.lastSequence)
  t.same(sequences, [0, 0, 0])
})

for (const reset of [false, true]) {
  t.test(`a login is sent nothing of an agent that it has lost (reset ${reset})`, async (t) => {
    const before = fixVenue({ logins: { REP: { agents: ['Łódź', 'B'] } } })
    const old = before.logOn('REP')
    old.stalled = true
    old.send('D', limit('kept', 'buy', 10, 29))
    old.send('D', `115=B|${limit('lost', 'buy', 30, 30)}`)
    old.send('AF', '115=B|584=m|585=7')
    old.drop()
    before.logOn('C').send('D', limit('1', 'sell', 10, 30))

    const venue = fixVenue({ logins: { REP: { agents: ['Łódź'] } }, store: before.store })
    const client = venue.connect('REP', reset ? 1 : old.sequence)
    const heard = [...client.logon(reset ? '141=Y' : ''), ...client.send('2', '7=1|16=0')]
    venue.sequencer.submit(
      orderCommand({
        agent: 'C',
        id: '2',
        product: 'GMES 2703',
        side: 'sell',
        quantity: 10,
        price: 30_000,
      }),
    )
    t.equal(venue.market.findOrder('B', 'lost').filled, 20)
    heard.push(...client.read())
    t.same(
      heard.flatMap((each) => each[11] ?? []),
      reset ? ['kept', 'kept'] : ['kept'],
    )
  })
}

t.test('a change of rights ends the session', async (t) => {
  const venue = fixVenue({ logins })
  const client = venue.logOn('REP')
  venue.gateway.enrol({ login: 'REP', agents: ['A'], readOnly: false })
  t.match(client.send('D', limit('x', 'buy', 10, 29)), [{ 35: '5', 58: /^not_authorised/ }])
  t.equal(venue.market.agents.get('A').lastSequence, 0)
})
