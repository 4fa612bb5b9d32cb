import t from 'tap'
import { seededRandom } from '../../../perf/workloads/workload.js'
import { continuous } from '../../support/story.js'

const MONTH = 'GMES 2703'

t.test('a walk through long queues of AONs meets what a walk one by one would', async (t) => {
  const random = seededRandom(1)
  const market = continuous(MONTH)
  const [found, expected] = [[], []]
  let queue = []
  for (let step = 0; step < 4000; step++) {
    // The queues grow long and are emptied, twice.
    const isDraining = step % 2000 > 1500
    const draw = random(10)
    if (draw < 6 && !isDraining) {
      const price = 30 + random(2)
      const order = { id: `s${step}`, price, open: 10 * (1 + random(30)), aon: random(8) > 0 }
      market.send(`S sell ${order.open} @ ${price}${order.aon ? ' aon' : ''}`, { id: order.id })
      queue = [...queue, order].sort((first, second) => first.price - second.price)
    } else if (draw < 7 && queue.length > 0) {
      const [{ id }] = queue.splice(random(queue.length), 1)
      market.send('cancel S', { id })
    } else {
      let left = 10 * (1 + random(isDraining ? 60 : 15))
      market.send(`B buy ${left} @ 31 fak`, { id: `b${step}` })
      const trades = market.events.filter(({ type }) => type === 'trade')
      found.push(...trades.map(({ sell, quantity }) => `${step} ${sell.id} ${quantity}`))
      for (const order of queue) {
        if (left === 0 || (order.aon && order.open > left)) continue
        const quantity = Math.min(left, order.open)
        expected.push(`${step} ${order.id} ${quantity}`)
        order.open -= quantity
        left -= quantity
      }
      queue = queue.filter(({ open }) => open > 0)
    }
  }
  t.ok(expected.length > 1000)
  t.equal(found.join('\n'), expected.join('\n'))
})

t.test("an agent's resting orders follow it from one group to another", async (t) => {
  const agents = { A: { group: 'North' }, N: { group: 'North' }, S: { group: 'South' } }
  const market = continuous(MONTH, ['A sell 20 @ 30.00'], { agents })
  market.admit('A', { group: 'South' })
  t.same(market.send('S buy 10 @ 30.00'), ['refuse S group_match'])
  t.same(market.send('N buy 10 @ 30.00'), ['trade N/A 10 @ 30.00'])
})
