import t from 'tap'
import { Throttle } from '../../gateway/throttle.js'
import { Tokens } from '../../gateway/front-door/tokens.js'
import { fixVenue, show } from '../support/fix-venue.js'
import { wsVenue } from '../support/ws-venue.js'

const HOUR = 3_600_000

t.test('a clock that jumps back: FIX heartbeats go on, and silence is noticed', async (t) => {
  const venue = fixVenue()
  const [a, mute] = [venue.logOn('A'), venue.connect('B')]
  venue.wait(-HOUR)
  t.same([show(a.read(), 35), mute.closed], [['35=0'], true])
  venue.wait(36_000)
  t.same(show(a.read(), 35), ['35=1'])
  venue.wait(36_000)
  t.same(show(a.read(), 35), ['35=5'])
})

t.test('a clock that jumps back: likewise on WebSocket', async (t) => {
  const venue = wsVenue()
  const a = venue.logOn('A')
  venue.wait(-HOUR)
  t.same(a.hear(), ['heartbeat'])
  venue.wait(25_000)
  t.same(a.hear(), ['loggedOut silent'])
})

t.test('a clock that jumps back: a throttle starts a new second', async (t) => {
  const throttle = new Throttle(1)
  for (const now of [2 * HOUR, HOUR, HOUR + 1000]) throttle.countMessage(now)
  t.equal(throttle.refusal, undefined)
})

t.test('a clock that jumps back: a token lasts no longer', async (t) => {
  let [wall, steady] = [2 * HOUR, 0]
  const tokens = new Tokens({ now: () => wall }, { now: () => steady })
  const { token } = tokens.issue({ login: 'A' })
  wall -= HOUR
  steady = HOUR / 4 - 1
  t.ok(tokens.accessOf(token))
  steady++
  t.equal(tokens.accessOf(token), undefined)
})
