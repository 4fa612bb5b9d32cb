import t from 'tap'
import { listenFix } from '../../gateway/fix/server.js'
import { fixTime } from '../support/fix-text.js'
import { fixVenue, limit, massQuote, positionsOf } from '../support/fix-venue.js'
import { tradeReport } from '../support/trade-report.js'
import { QuickfixInitiator, STOCK_DICTIONARY } from './support/quickfix.js'
import { leave } from './support/trading-story.js'
import { messageCommand } from '../support/message.js'

const NOW = `60=${fixTime()}`
const QUOTE = 'GMES 2703|132=29|133=31|134=10|135=20'

/** Each message, and the types of its answers. The login represents A and B. */
const STORY = [
  ['a', '117=p|55=[N/A]|20005=10|20006=1000', 'b'],
  ['i', massQuote('q1', QUOTE, 'NONE|132=1|133=2|134=10|135=10'), '8 8 b'],
  ['AF', '584=m|585=7', '8 8'],
  ['Z', '117=c|298=1|295=1|55=GMES 2703', '8 8 b'],
  ['i', `${massQuote('q2', QUOTE)}|20002=Y`, '8 8 b'],
  ['D', `115=B|${limit('t', 'buy', 10, 31)}|${NOW}`, '8 8 8 b 8 8'],
  ['i', massQuote('q3', QUOTE), 'b'],
  ['AF', '584=m|585=7', '8'],
  ['AD', '568=t|569=1|580=1|75=20270112', 'AQ AE AQ'],
  ['AD', '568=t|569=2', 'AQ'],
  ['AN', `${positionsOf('A')}|${NOW}`, 'AO AP'],
  ['AN', `${positionsOf('B')}|${NOW}`, 'AO'],
  ['q', `11=m|530=1|55=GMES 2703|54=1|${NOW}`, 'r'],
  ['q', `11=m|530=1|55=NONE|${NOW}`, 'r'],
  ['q', `11=m|530=2|${NOW}`, 'r'],
  ['q', `11=k|530=7|${NOW}|20004=Y`, 'r'],
  ['AE', tradeReport('r1', { price: 0 }), 'AR'],
  ['q', `11=l|530=7|${NOW}|20004=N`, 'r'],
  ['AE', tradeReport('r1'), 'AE AE AR'],
  ['AE', `115=B|${tradeReport('r2', { more: '856=2|881=OTC-1|' })}`, 'AE AE AE AE AR'],
  ['AF', '115=C|584=m|585=7', 'j'],
]

// The first initiator may have to be compiled.
t.setTimeout(120_000)

for (const dictionary of [STOCK_DICTIONARY, 'proto/fix/cierzo-fix44.xml']) {
  t.test(`QuickFIX accepts every answer, under ${dictionary.split('/').at(-1)}`, async (t) => {
    t.setTimeout(90_000)
    const logins = { REP: { agents: ['A', 'B'] } }
    const venue = fixVenue({ defer: setImmediate, clock: Date, logins })
    const server = await listenFix(venue.gateway, { host: '127.0.0.1', port: 0 })
    t.teardown(() => server.close())
    const settings = { DataDictionary: dictionary }
    const { port } = server
    const client = new QuickfixInitiator(t, { port, login: 'REP', store: t.testdir(), settings })
    async function hears(types) {
      const messages = await client.inbox.take(types.split(' ').length)
      t.equal(messages.map((message) => message[35]).join(' '), types)
    }
    await hears('A')
    for (const [type, fields, answers] of STORY) {
      client.send(type, fields)
      await hears(answers)
    }
    venue.sequencer.submit(messageCommand('The fee is 5 €.', 'B'))
    await hears('B')

    const everything = client.inbox.all.slice(1).map((message) => message[35])
    client.command('rewind 2')
    client.send('1', '112=GAP')
    await hears(`${everything.join(' ')} 0`)
    await leave(t, client)
  })
}
