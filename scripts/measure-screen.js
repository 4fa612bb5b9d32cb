// Measures the trading screen under a flood of book updates. Build with `make` first.
// Usage: node scripts/measure-screen.js [updates a second] [seconds]
import { setTimeout as sleep } from 'node:timers/promises'
import { Client, fromThousandths } from '../dist/proto/client/node.js'
import { startSandbox } from '../dist/test/support/server.js'
import { openBrowser, openScreen } from '../dist/test/system/support/browser.js'

const [rate = 2000, seconds = 15] = process.argv.slice(2).map(Number)
const product = 'GMES 2703'
const RESTING = 200
const TRADE_EVERY = 50
const WARM_UP_SECONDS = 5
const ROUNDS = 3

function resting(index, turn) {
  const side = index % 2 ? 'buy' : 'sell'
  const away = 10 * (1 + ((index + turn) % 50))
  return { side, quantity: 500, price: fromThousandths(30_000 + (side === 'buy' ? -away : away)) }
}

/** Gives a function that moves resting orders, with a trade now and then, for so many seconds. */
async function flooder(maker, taker) {
  const enter = (_, index) => maker.order({ product, ...resting(index, 0) })
  const orders = await Promise.all(Array.from({ length: RESTING }, enter))
  let sent = 0
  const send = async (count) => {
    const index = count % RESTING
    if (count % (TRADE_EVERY + 1) === 0)
      await taker.order({ product, side: index % 2 ? 'buy' : 'sell', quantity: 10, type: 'market' })
    const { price, quantity } = resting(index, Math.floor(count / RESTING) + 1)
    orders[index] = await maker.modify(orders[index].id, {
      price,
      quantity: quantity + 10 * (count % 7),
    })
  }
  const turns = orders.map(() => Promise.resolve())
  return async (duration) => {
    const [start, first] = [performance.now(), sent]
    while (sent - first < rate * duration) {
      while (sent - first < (rate * (performance.now() - start)) / 1000) {
        const count = sent++
        turns[count % RESTING] = turns[count % RESTING].then(() => send(count))
      }
      await sleep(1)
    }
    await Promise.all(turns)
  }
}

function recordFrames() {
  const gaps = (globalThis.gaps = [])
  let last = performance.now()
  const frame = () => {
    const now = performance.now()
    gaps.push(now - last)
    last = now
    if (globalThis.gaps === gaps) globalThis.requestAnimationFrame(frame)
  }
  globalThis.requestAnimationFrame(frame)
}

async function measure(run) {
  const url = `http://127.0.0.1:${(await startSandbox(run)).httpPort}`
  const [maker, taker] = ['MAKER', 'TAKER'].map((login) => new Client({ url, login }))
  for (const client of [maker, taker]) {
    await client.connect()
    run.teardown(() => client.close())
  }
  let updates = 0
  const book = await taker.book(product)
  book.on('change', () => updates++)
  const page = await openScreen(await openBrowser(run), url)
  await page.getByRole('button', { name: product, exact: true }).click()
  const tools = await page.context().newCDPSession(page)
  const flood = await flooder(maker, taker)
  await flood(WARM_UP_SECONDS)
  for (let round = 0; round < ROUNDS; round++) {
    await page.evaluate(recordFrames)
    const [start, before] = [performance.now(), updates]
    await flood(seconds / ROUNDS)
    const perSecond = 1000 / (performance.now() - start)
    const gaps = (await page.evaluate(() => globalThis.gaps)).sort((one, other) => one - other)
    const gap = (share) => gaps[Math.floor(share * (gaps.length - 1))].toFixed(0)
    await tools.send('HeapProfiler.collectGarbage')
    const { usedSize } = await tools.send('Runtime.getHeapUsage')
    console.log(
      `${Math.round(rate * (seconds / ROUNDS) * perSecond)} changes/s in ${Math.round((updates - before) * perSecond)} messages/s;`,
      `frames ${gap(0.5)} ms median, ${gap(0.99)} p99, ${gap(1)} worst;`,
      `heap ${(usedSize / 1e6).toFixed(2)} MB`,
    )
  }
  if (page.problems.length > 0) throw new Error(page.problems.join('\n'))
}

const endings = []
try {
  await measure({ teardown: (ending) => endings.unshift(ending) })
} finally {
  for (const ending of endings) await ending()
}
