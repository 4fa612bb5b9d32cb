import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createInterface } from 'node:readline'
import t from 'tap'
import { cierzo } from '../../support/cli.js'
import { startSandbox, startServer } from '../../support/server.js'
import { buy, PRODUCT, sell, trader, until, urlOf } from '../../support/typed-client.js'

t.setTimeout(180_000)

function run(t, venue, name, ...args) {
  const child = spawn(process.execPath, [`examples/${name}.js`, ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { CIERZO_URL: urlOf(venue) },
  })
  const lines = []
  createInterface(child.stdout).on('line', (line) => lines.push(line))
  t.teardown(() => void child.kill())
  return { child, lines, exited: once(child, 'close').then(([status]) => status) }
}

/** The lines of a page's blocks in these languages, less the commands typed. */
function shownIn(page, languages) {
  const blocks = readFileSync(page, 'utf8').matchAll(/^```(\w+)\n(.*?)\n```$/gms)
  return [...blocks]
    .flatMap(([, language, text]) => (languages.includes(language) ? text.split('\n') : []))
    .filter((line) => !line.startsWith('$ '))
}

t.test("the README's first order trades as it shows", async (t) => {
  const venue = await startSandbox(t)
  const seller = await trader(t, venue, 'SELLER')
  await seller.order(sell(10, '28.52', { product: 'GYES 28' }))
  const { lines, exited } = run(t, venue, 'first-order', String(venue.fixPort), 'GYES 28')
  t.equal(await exited, 0)
  t.same(lines, shownIn('README.md', ['console']))
})

t.test('the bot is the one on its page, and prints what the page shows', async (t) => {
  const page = 'docs/write-a-bot.md'
  t.same(shownIn(page, ['js']), readFileSync('examples/bot.js', 'utf8').trimEnd().split('\n'))
  const venue = await startSandbox(t)
  const maker = await trader(t, venue, 'MAKER')
  await Promise.all([maker.order(buy(10, '30.44')), maker.order(sell(10, '30.46'))])
  await maker.order(sell(30, '30.45', { type: 'aon' }))
  const { lines, exited } = run(t, venue, 'bot')
  t.equal(await exited, 0)
  t.same(lines, shownIn(page, ['console']))
})

t.test('the market maker quotes, leans against a fill, and leaves nothing behind', async (t) => {
  const venue = await startSandbox(t)
  const taker = await trader(t, venue, 'TAKER')
  const book = await taker.levels(PRODUCT)
  const { child, lines, exited } = run(t, venue, 'market-maker', PRODUCT, '30.00')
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

t.test('one block trades in the auction and one is excluded, as their page shows', async (t) => {
  const page = 'docs/post-an-aon.md'
  const venue = await startServer(t, '--sandbox', '--at', '2027-01-12 08:45')
  const admin = (...args) => cierzo('admin', '--url', urlOf(venue), '--json', ...args).stdout
  const rivals = run(t, venue, 'auction-rivals', PRODUCT)
  t.equal(await rivals.exited, 0)
  const provider = run(t, venue, 'liquidity-provider', PRODUCT, '250@30.20', '100@30.35')
  await until(() => provider.lines.length === 2)
  admin('clock', 'advance', '--to', '2027-01-12 09:30')
  t.equal(await provider.exited, 0)
  t.same([...rivals.lines, ...provider.lines], shownIn(page, ['console', 'text']))
  const [, auction] = /auctions orders (\d+)/.exec(readFileSync(page, 'utf8'))
  t.has(JSON.parse(admin('auctions', 'orders', auction, '--as', 'PROVIDER')).orders, [
    { quantity: 250, reason: 'excluded' },
    { quantity: 100, reason: 'filled' },
  ])
})
