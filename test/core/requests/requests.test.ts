import t from 'tap'
import { parseScaled } from '../../../core/units.js'
import { auction, continuous } from '../../support/story.js'
import { messageCommand } from '../../support/message.js'

const product = 'GMES 2703'
const narrators = {
  answered: ({ refusal, cancelled, left, refusedQuotes }) =>
    refusal
      ? `refused ${refusal.reason}`
      : [
          `done${cancelled ? `, ${cancelled} cancelled` : ''}${left ? `, ${left} left` : ''}`,
          ...refusedQuotes.map(({ side, reason }) => `${side} ${reason}`),
        ].join('; '),
  tripped: ({ agent, quantity }) => `${agent} tripped at ${quantity}`,
  message: ({ agent, text }) => `${agent} reads ${text}`,
}

const M = { agent: 'M', login: 'M', requestId: 'r' }
const open = (lines = []) => continuous(product, lines, { narrators, agents: { M: {} } })

/** `quote('q1', '10@29.90', '10@30.10')` */
function quote(requestId, bid, offer) {
  const [buy, sell] = [bid, offer].map((text) => {
    const [quantity, price] = text?.split('@') ?? []
    return text && { quantity: Number(quantity), price: parseScaled(price, 3) }
  })
  const entries = [{ entryId: '1', product, buy, sell }]
  return { type: 'quote', ...M, requestId, portfolio: '', confirmed: false, entries }
}

function massCancel(scope = {}) {
  return { type: 'massCancel', ...M, products: [], portfolio: '', quotesOnly: false, ...scope }
}

t.test('a new quote replaces the old, even past its own offer', async (t) => {
  const market = open()
  market.apply(quote('q1', '10@29.90', '10@30.10'))
  t.same(market.apply(quote('q2', '20@30.20', '20@30.40')), [
    'remove q1/1/S 10 replaced',
    'remove q1/1/B 10 replaced',
    'done',
  ])
  t.same(market.book(), ['q2/1/B buy 20 @ 30.20', 'q2/1/S sell 20 @ 30.40'])
  market.apply(quote('q3', '20@29.00', '20@29.10'))
  t.same(market.book(), ['q3/1/B buy 20 @ 29.00', 'q3/1/S sell 20 @ 29.10'])
})

t.test('an unchanged or absent side keeps its place, and a size of 0 withdraws', async (t) => {
  const market = open()
  market.apply(quote('q1', '10@29.90', '10@30.10'))
  market.send('A buy 10 @ 29.90')
  t.same(market.apply(quote('q2', '10@29.90', undefined)), ['done'])
  t.same(market.apply(quote('q3', undefined, '0@0')), ['remove q1/1/S 10 cancelled', 'done'])
  t.same(market.book(), ['q1/1/B buy 10 @ 29.90', 'A buy 10 @ 29.90'])
})

t.test('a refused side withdraws the old one, and the other side stands', async (t) => {
  const market = open()
  market.apply(quote('q1', '10@29.90', '10@30.10'))
  t.same(market.apply(quote('q2', '15@29.80', '10@30.00')), [
    'remove q1/1/B 10 cancelled',
    'remove q1/1/S 10 replaced',
    'done; buy bad_quantity',
  ])
  t.same(market.apply(quote('q3', '10@29.00', '10@29.00')), [
    'remove q2/1/S 10 cancelled',
    'done; buy self_match; sell self_match',
  ])
})

t.test('a filled quote is entered afresh', async (t) => {
  const market = open(['A sell 10 @ 29.90'])
  t.same(market.apply(quote('q1', '10@29.90')), ['trade q1/1/B/A 10 @ 29.90', 'done'])
  t.same(market.apply(quote('q2', '10@29.90')), ['done'])
  t.same(market.book(), ['q2/1/B buy 10 @ 29.90'])
})

t.test('a mass cancel takes only what it names, and only its own', async (t) => {
  const market = open(['A buy 10 @ 29.00', 'M1 buy 10 @ 29.10', 'M2 sell 10 @ 31.00 portfolio P'])
  market.apply(quote('q', '10@29.90'))
  t.same(market.apply(massCancel({ products: ['GMES 2704'] })), ['done'])
  t.same(market.apply(massCancel({ products: ['GMES 9999'] })), ['refused unknown_product'])
  t.same(market.apply(massCancel({ portfolio: 'P', side: 'buy' })), ['done'])
  t.same(market.apply(massCancel({ quotesOnly: true })), [
    'remove q/1/B 10 cancelled',
    'done, 1 cancelled',
  ])
  t.same(market.apply(massCancel()), [
    'remove M1 10 cancelled',
    'remove M2 10 cancelled',
    'done, 2 cancelled',
  ])
  t.same(market.book(), ['A buy 10 @ 29.00'])
})

t.test('the kill switch cancels everything and blocks entry until it is off', async (t) => {
  const market = open(['M1 buy 10 @ 29.10 extended'])
  t.same(market.apply({ type: 'killSwitch', ...M, on: true }), [
    'remove M1 10 kill_switch',
    'done, 1 cancelled',
  ])
  market.at('2027-01-13 10:00')
  t.same(market.send('M2 buy 10 @ 29.10'), ['refuse M2 not_authorised'])
  t.same(market.apply(quote('q', '10@29.90')), ['done; buy not_authorised'])
  market.apply({ type: 'killSwitch', ...M, on: false })
  t.same(market.send('M2 buy 10 @ 29.10'), ['rest M2 buy 10 @ 29.10'])
})

t.test(
  "while an auction matches, the venue's cancels wait and an agent's are refused",
  async (t) => {
    const market = auction(product, ['M1 buy 10 @ 29.10'], { narrators })
    market.at('09:31')
    t.same(market.apply(massCancel()), ['refused closed'])
    t.same(market.apply({ type: 'killSwitch', ...M, on: true }), ['done, 1 cancelled'])
    t.same(market.at('09:35'), ['remove M1 10 kill_switch', 'CON'])
  },
)

t.test("a disconnect cancels a guarded login's orders, and no other's", async (t) => {
  const market = open(['M1 buy 10 @ 29.10'])
  market.send('M2 buy 10 @ 29.20', { login: 'desk' })
  t.same(market.apply({ type: 'disconnect', login: 'desk' }), [])
  market.apply({ type: 'guard', login: 'desk', agents: ['M'] })
  t.same(market.apply({ type: 'disconnect', login: 'desk' }), ['remove M2 10 disconnected'])
  market.send('M3 buy 10 @ 29.20', { login: 'desk' })
  t.same(market.apply({ type: 'disconnect', login: 'desk' }), [])
})

t.test('a restart cancels guarded orders before the auction that was missed', async (t) => {
  const market = auction(product, ['M1 buy 10 @ 30.00', 'A sell 10 @ 30.00'], { narrators })
  market.apply({ type: 'guard', login: 'M', agents: ['M'] })
  const at = market.instant('19:00')
  t.same(market.apply({ type: 'restart', at }), ['remove M1 10 disconnected'])
  t.same(market.at('19:00'), ['MAT', 'CON', 'FIN', 'remove A 10 expired'])
})

t.test('protection pulls the quotes once enough trades within its window', async (t) => {
  const market = open(['M1 buy 10 @ 28.00'])
  const protect = { type: 'protection', ...M, quantity: 30, windowMs: 1000 }
  market.apply(protect)
  market.apply(quote('q1', '100@29.90', '100@30.10'))
  market.send('A sell 20 @ 29.90')
  market.at('10:00:01')
  t.same(market.send('A2 buy 20 @ 30.10'), ['trade A2/q1/1/S 20 @ 30.10'])
  market.at('10:00:01.999')
  t.same(market.send('A3 buy 10 @ 30.10'), [
    'trade A3/q1/1/S 10 @ 30.10',
    'M tripped at 30',
    'remove q1/1/B 80 protection',
    'remove q1/1/S 70 protection',
  ])
  t.same(market.apply(quote('q2', '10@29.90')), ['done; buy not_authorised'])
  t.same(market.apply({ ...protect, windowMs: 0 }), ['refused not_allowed'])
  market.apply(protect)
  market.apply(quote('q3', '10@29.90'))
  t.same(market.book(), ['q3/1/B buy 10 @ 29.90', 'M1 buy 10 @ 28.00'])
})

t.test('a position counts each portfolio apart, and lasts until delivery ends', async (t) => {
  const market = open(['A sell 50 @ 30.00', 'M1 buy 30 @ 30.00', 'M2 buy 20 @ 30.00 portfolio P'])
  market.given(['A2 buy 10 @ 30.00', 'M3 sell 10 @ 30.00'])
  const positions = () =>
    market.market.agents
      .get('M')
      .positions.list()
      .map(({ portfolio, bought, sold }) => `${portfolio} +${bought} -${sold}`)
  market.at('2027-03-31 23:59')
  t.same(positions(), ['M +30 -10', 'P +20 -0'])
  market.at('2027-04-01 00:00')
  t.same(positions(), [])
})

t.test('a message reaches one agent, or each', async (t) => {
  const market = open(['A sell 50 @ 30.00'])
  t.same(market.apply(messageCommand('hi', 'A')), ['A reads hi'])
  t.same(market.apply(messageCommand('all')), ['M reads all', 'A reads all'])
})
