import t from 'tap'
import { Attempts, BusyError, networkOf } from '../../../gateway/front-door/attempts.js'
import { Tokens } from '../../../gateway/front-door/tokens.js'

const right = async () => true
const wrong = async () => false

t.test('failures slow their own source and no other', async (t) => {
  const waits = []
  const attempts = new Attempts(async (ms) => waits.push(ms))
  await Promise.all(Array.from({ length: 7 }, () => attempts.run('stranger', 'alfa', wrong)))
  t.same(waits.splice(0), [250, 500, 1000, 2000, 4000, 4000])
  t.ok(await attempts.run('owner', 'alfa', right))
  t.same(waits, [])
  await attempts.run('stranger', 'alfa', right)
  await attempts.run('stranger', 'alfa', right)
  t.same(waits, [4000], 'a success clears the count')
})

t.test(
  'a source that fills its queue is refused, and another does not wait behind it',
  async (t) => {
    const attempts = new Attempts()
    const order = []
    const run = (source) => attempts.run(source, 'alfa', async () => order.push(source) > 0)
    const waiting = Array.from({ length: 32 }, () => run('crowd'))
    const [extra] = await Promise.allSettled([run('crowd'), run('other'), ...waiting])
    t.type(extra.reason, BusyError)
    t.equal(order.indexOf('other'), 1)
  },
)

t.test('the number of sources is bounded', async (t) => {
  const attempts = new Attempts()
  const results = await Promise.allSettled(
    Array.from({ length: 300 }, (_, source) => attempts.run(String(source), 'alfa', right)),
  )
  t.equal(results.filter(({ status }) => status === 'fulfilled').length, 256)
  t.ok(await attempts.run('later', 'alfa', right))
})

t.test('an IPv6 subscriber is one source', async (t) => {
  t.same(
    ['2001:db8::1', '2001:db8:0:0:a:b:c:d', '2001:db8:0:1::', '::ffff:192.0.2.1'].map(networkOf),
    ['2001:db8:0:0', '2001:db8:0:0', '2001:db8:0:1', '::ffff:192.0.2.1'],
  )
})

t.test('a token lasts 15 minutes, and a login holds 100 at most', async (t) => {
  let now = 0
  const tokens = new Tokens({ now: () => now })
  const access = { login: 'alfa' }
  const [first, second] = Array.from({ length: 101 }, () => tokens.issue(access).token)
  now = 899_999
  t.same([tokens.accessOf(first), tokens.accessOf(second)], [undefined, access])
  now++
  t.equal(tokens.accessOf(second), undefined)
})
