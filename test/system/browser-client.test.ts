import { execSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buildSync } from 'esbuild'
import { chromium } from 'playwright-core'
import t from 'tap'
import { startSandbox } from '../support/server.js'
import { PRODUCT, sell, startRelay, trader, urlOf } from '../support/typed-client.js'

/** For a browser, esbuild fails on any import from Node. */
function bundle() {
  const stdin = { contents: "export * from 'cierzo/client'", resolveDir: process.cwd() }
  const options = { stdin, bundle: true, platform: 'browser', globalName: 'cierzo', write: false }
  return buildSync(options).outputFiles[0].text
}

async function servePage(t) {
  const script = bundle()
  const server = createServer((request, response) => {
    response.setHeader('content-security-policy', "script-src 'self'")
    response.setHeader('content-type', request.url === '/' ? 'text/html' : 'text/javascript')
    response.end(request.url === '/' ? '<script src="/client.js"></script>' : script)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  t.teardown(() => void server.close())
  return `http://127.0.0.1:${server.address().port}`
}

t.test('the client trades and resumes in Chromium', { timeout: 120_000 }, async (t) => {
  const origin = await servePage(t)
  const files = t.testdir({ 'market.yaml': `origins: ["${origin}"]` })
  const venue = await startSandbox(t, '--config', `${files}/market.yaml`)
  const relay = await startRelay(t, venue)
  const maker = await trader(t, venue, 'MAKER')
  await maker.order(sell(50, '30.10'))

  const executablePath = execSync('command -v chromium', { encoding: 'utf8' }).trim()
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] })
  t.teardown(() => browser.close())
  const page = await browser.newPage()
  await page.exposeFunction('cut', relay.cut)
  await page.goto(origin)
  const story = await page.evaluate(
    async ({ url, wsUrl, product }) => {
      const lines = []
      const direct = new cierzo.Client({ url, login: 'PAGE' })
      await direct.connect()
      await direct.order({ product, side: 'buy', quantity: 20, price: '30.10' })
      await direct.close()

      const client = new cierzo.Client({ url, wsUrl, login: 'PAGE', resume: { PAGE: 0 } })
      client.on('state', (state) => lines.push(state))
      client.on('fill', ({ quantity, price }) => lines.push(`bought ${quantity} at ${price}`))
      await client.connect()
      const book = await client.levels(product)
      await new Promise((resolve) => {
        book.on('change', () => book.live && resolve())
        cut()
      })
      lines.push(`offered ${book.offers[0].quantity} at ${book.offers[0].price}`)
      await client.cancel('none').catch(({ reason }) => lines.push(reason))
      await client.close()
      return lines
    },
    { url: urlOf(venue), wsUrl: relay.wsUrl, product: PRODUCT },
  )
  t.same(story, [
    'connecting',
    'bought 20 at 30.10',
    'connected',
    'reconnecting',
    'connected',
    'offered 30 at 30.10',
    'unknown_order',
    'closed',
  ])
})
