import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import t from 'tap'
import { startSandbox, startServer } from '../../support/server.js'
import { buy, PRODUCT, trader, until, urlOf } from '../../support/typed-client.js'

t.setTimeout(180_000)

function run(t, name, ...args) {
  const child = spawn(process.execPath, [`examples/${name}.js`, ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const lines = []
  createInterface(child.stdout).on('line', (line) => lines.push(line))
  t.teardown(() => void child.kill())
  return { child, lines, exited: once(child, 'close').then(([status]) => status) }
}

t.test('the market maker quotes, leans against a fill, and leaves nothing behind', async (t) => {
  const venue = await startSandbox(t)
  const taker = await trader(t, venue, 'TAKER')
  const book = await taker.levels(PRODUCT)
  const { child, lines, exited } = run(t, 'market-maker', PRODUCT, '30.00', urlOf(venue))
  await until(() => lines.length === 1)
  await taker.order(buy(20, '30.10'))
  await until(() => lines.length === 3)
  t.same(lines, [
    'Position 0, quoting 29.90 / 30.10',
    'Sold 20 at 30.10',
    'Position -20, quoting 29.92 / 30.12',
  ])
  child.kill('SIGINT')
  t.equal(await exited, 0)
  await until(() => !book.hasBids && !book.hasOffers)
})

t.test(
  "the liquidity provider's block trades in the opening auction",
  { timeout: 120_000 },
  async (t) => {
    const data = t.testdir()
    const call = await startServer(t, '--sandbox', '--data', data, '--at', '2027-01-12 08:45')
    const buyer = await trader(t, call, 'BUYER')
    const book = await buyer.book(PRODUCT)
    const { lines, exited } = run(t, 'liquidity-provider', PRODUCT, '100', '30.00', urlOf(call))
    await until(() => lines.length === 1 && book.hasOffers)
    t.has(book, { phase: 'AUC', hidden: true, hasBids: false })
    await buyer.order(buy(100, '30.00'))

    // A fast clock from the start would race the two programs, so the venue restarts with one.
    await call.stop()
    const ports = ['--http-port', String(call.httpPort)]
    await startServer(
      t,
      '--sandbox',
      '--data',
      data,
      '--at',
      '2027-01-12 09:25',
      '--speed',
      '300',
      ...ports,
    )
    t.equal(await exited, 0)
    t.same(lines, ['Offered 100 at 30.00, all or none', 'Sold 100 at 30.00'])
    await until(() => buyer.products.get(PRODUCT).phase === 'CON' && book.phase === 'CON')
    t.has(buyer.events.at(-1), { type: 'filled', kind: 'auction', quantity: 100 })
  },
)
