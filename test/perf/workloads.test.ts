import t from 'tap'
import { exchangeCore } from '../../perf/workloads/exchange-core.js'
import { liquibook } from '../../perf/workloads/liquibook.js'
import { openMarket } from '../../perf/workloads/workload.js'

/** Runs the steps, and counts what they did. */
function profile(steps) {
  const market = openMarket()
  const counts = { resting: 0, refused: 0, filled: 0 }
  const trading = new Set()
  let current
  market.listen((event) => {
    if (event.type === 'trade') trading.add(current)
    if (event.type === 'rejected') counts.refused++
    if (event.type === 'accepted') counts.resting++
    if (event.type === 'removed') counts.resting--
    if (event.type === 'filled' && event.order.open === 0) counts.filled++
  })
  for (current of steps) market.apply(current.command, market.time)
  return { ...counts, resting: counts.resting - counts.filled, trading: trading.size }
}

function near(t, found, expected, margin, name) {
  t.ok(Math.abs(found - expected) <= margin, `${name}: ${found} is about ${expected}`)
}

t.test("exchange-core's mix has its published shape", async (t) => {
  const steps = exchangeCore(31_000)
  const share = (test) => steps.slice(1000).filter(({ command }) => test(command)).length / 300
  const kind = (command) => (command.replaces ? 'reprice' : (command.orderType ?? 'cancel'))
  for (const [name, percent] of Object.entries({ simple: 9, fak: 3, cancel: 6, reprice: 82 })) {
    near(
      t,
      share((command) => kind(command) === name),
      percent,
      0.6,
      name,
    )
  }
  const { refused, resting, trading } = profile(steps)
  t.equal(refused, 0)
  near(t, resting, 1000, 50, 'orders resting')
  near(t, trading / 300, 5.5, 0.7, 'per cent trading')
})

t.test("about half of liquibook's orders trade", async (t) => {
  const steps = liquibook(10_000)
  const { refused, filled } = profile(steps)
  t.equal(refused, 0)
  near(t, filled / 100, 50, 5, 'per cent filled')
  t.same(liquibook(100), steps.slice(0, 100), 'the stream is repeatable')
})
