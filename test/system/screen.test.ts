// A trader and an operator work a market that is no sandbox from Chromium, through a crash.
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import t from 'tap'
import { pick } from '../support/fix-text.js'
import { trader } from '../support/shifted-market.js'
import { openBrowser, openScreen } from './support/browser.js'
import { ALFA, openScreenMarket } from './support/screen-market.js'

const SPOT = 'DA_TVB_We270113'
const MARKUP = '<img src=/stolen onerror=alert(1)><b>&amp;</b>'
const PATIENCE_MS = 60_000

t.setTimeout(600_000)
const [browser, market] = await Promise.all([openBrowser(t), openScreenMarket(t)])
const addresses = new Set()

async function openTab() {
  const page = await openScreen(browser, market.url)
  page.on('request', (request) => addresses.add(new URL(request.url()).origin))
  page.on('websocket', (socket) => addresses.add(socket.url()))
  // So that the loading is watched too.
  await page.reload()
  await connection(page, 'connected')
  return page
}

const button = (within, name) => within.getByRole('button', { name, exact: true })
const connection = (page, state) =>
  page.waitForSelector(`main[data-connection=${state}]`, { state: 'attached' })

const panel = (page, name) => page.getByRole('region', { name, exact: true })
const fixAsBeta = (t) => trader(t, market.server, market.logins.beta)
const fill = (report) => pick(report, 11, 150, 32, 31)

/** Waits until the element's text, with single spaces, matches. */
async function shows(t, element, wanted) {
  const giveUpAt = performance.now() + PATIENCE_MS
  const read = async () => (await element.innerText()).replace(/\s+/g, ' ').trim()
  const fits = (text) => (wanted instanceof RegExp ? wanted.test(text) : text.includes(wanted))
  while (!fits(await read()) && performance.now() < giveUpAt) await sleep(50)
  t.match(await read(), wanted, `it shows ${wanted}`)
}

/** Opens every view and each of its sections, gives what they held, and returns to the first. */
async function tour(page) {
  const main = page.locator('main')
  const links = await page.locator('header.top nav a').all()
  const views = []
  const look = async (control, mark) => {
    await control.click()
    await control.and(page.locator(mark)).waitFor()
    await main.getByText('Loading…').first().waitFor({ state: 'detached' })
    const name = await control.innerText()
    views.push({ name, text: await main.innerText(), html: await main.innerHTML() })
  }
  for (const link of [...links, links[0]]) {
    await look(link, '[aria-current]')
    for (const section of await main.locator('nav button').all())
      await look(section, '[aria-pressed=true]')
  }
  return views
}

async function submitLogin(page, { login, password }) {
  const dialog = page.getByRole('dialog')
  if (!(await dialog.isVisible())) await button(page, 'Log in').click()
  await dialog.getByLabel('Login').fill(login)
  await dialog.getByLabel('Password').fill(password)
  await button(dialog, 'Log in').click()
}

async function logIn(page, login) {
  await submitLogin(page, login)
  await button(page, 'Log out').waitFor()
}

const [page, desk] = [await openTab(), await openTab()]
const ticket = panel(page, 'Ticket')
const offers = page.getByRole('table', { name: 'Offers' })
const question = page.getByRole('dialog')

async function buy(quantity, price) {
  await ticket.getByLabel('Quantity').fill(quantity)
  await ticket.getByLabel('Price').fill(price)
  await button(ticket, `Buy ${SPOT}`).click()
}

async function openOrders() {
  const { orders } = await market.operator(`/v1/orders?agent=${encodeURIComponent(ALFA)}`)
  return orders.map(({ open, price }) => `${open} at ${price}`)
}

t.test('a wrong password is refused, and the right one gets in', async (t) => {
  await submitLogin(page, { login: 'alfa', password: 'not this one' })
  t.match(await page.getByRole('dialog').getByRole('alert').innerText(), 'credentials are wrong')
  t.equal(await button(page, 'Log out').count(), 0)
  await logIn(page, market.logins.alfa)
  t.equal(await page.locator('header.top strong').innerText(), 'alfa')
})

t.test('a log-in whose connection fails leaves the page as it was', async (t) => {
  const spoil = async (route) => {
    const json = { ...(await (await route.fetch()).json()), token: 'expired' }
    await route.fulfill({ json })
  }
  await desk.route('**/v1/tokens', spoil)
  await submitLogin(desk, market.logins.operator)
  await desk.getByRole('dialog').getByRole('alert').waitFor()
  t.equal(await desk.locator('main').getAttribute('data-connection'), 'connected')
  await desk.unroute('**/v1/tokens')
  await logIn(desk, market.logins.operator)
})

t.test('the trader buys from a FIX client', async (t) => {
  await button(panel(page, 'Products'), SPOT).click()
  const beta = await fixAsBeta(t)
  await beta.order(`11=s1|55=${SPOT}|54=2|38=100|44=30`)
  await button(offers, 'Offer 100 at 30.00').click()
  t.equal(await ticket.getByLabel('Price').inputValue(), '30.00', 'a click fills the ticket in')
  await buy('40', '30.00')
  t.equal(fill(await beta.report()), '11=s1|150=F|32=40|31=30.00')
  await shows(t, offers, /Note 30.00 60 60$/i)
  await shows(t, panel(page, 'Trades'), /30.00 40$/)
  await shows(t, panel(page, 'Position'), `${SPOT} ${ALFA} +40`)
  // 40 at 30.00, with 21% of tax.
  await shows(t, panel(page, 'Position'), /used 1 452.00 €/i)
  await beta.leave()
})

t.test('an order far from the last price stands only once it is confirmed', async (t) => {
  await buy('10', '24.00')
  await shows(t, question, `Buy 10 ${SPOT} at 24.00`)
  await button(question, 'Go back').click()
  await buy('20', '24.00')
  await shows(t, question, `Buy 20 ${SPOT} at 24.00`)
  t.same(await openOrders(), [])
  await button(question, 'Confirm').click()
  await shows(t, panel(page, 'Own orders'), /Buy .* 24.00 20 0/)
  t.same(await openOrders(), ['20 at 24.00'])
})

t.test('the trader takes an AON whole, past a better offer', async (t) => {
  const beta = await fixAsBeta(t)
  await beta.order(`11=s2|55=${SPOT}|54=2|38=200|44=30.5|18=G`)
  await button(offers, 'AON Offer 200 at 30.50').click()
  await button(question, 'Take').click()
  t.equal(fill(await beta.report()), '11=s2|150=F|32=200|31=30.50')
  await shows(t, offers, /Note 30.00 60 60$/i)
  await shows(t, panel(page, 'Position'), `${SPOT} ${ALFA} +240`)
  await beta.leave()
})

t.test('the operator calls an auction and validates its result', async (t) => {
  await desk.getByRole('link', { name: 'Sessions' }).click()
  await button(desk, 'Call an auction').click()
  const form = desk.getByRole('dialog')
  await form.locator('[name=product]').selectOption(SPOT)
  await form.locator('[name=validation]').selectOption('yes')
  await form.getByLabel('Reason').fill(MARKUP)
  await button(form, 'Call an auction').click()
  await shows(t, panel(page, 'Book'), 'The call is closed')
  await buy('60', '31.00')
  await shows(t, ticket, 'Accepted')

  const { auctions } = await market.operator('/v1/auctions')
  market.setClock(auctions.find(({ kind }) => kind === 'event').closesAt)
  const row = panel(desk, 'Auctions').getByRole('row').filter({ hasText: 'Event' })
  await shows(t, row, /Awaits validation .* 30.50 60/)
  await shows(t, panel(page, 'Products'), `${SPOT} MAT`)
  const beta = await fixAsBeta(t)
  await button(row, 'Validate').click()
  await button(desk.getByRole('dialog'), 'Validate').click()
  t.equal(fill(await beta.report()), '11=s1|150=F|32=60|31=30.50')
  await shows(t, panel(page, 'Position'), `${SPOT} ${ALFA} +300`)
  await shows(t, panel(page, 'Products'), `${SPOT} CON`)
  await beta.leave()
})

t.test('the trader downloads an invoice', async (t) => {
  await market.operator(`/v1/fees/${encodeURIComponent(ALFA)}/registration`, {})
  await page.getByRole('link', { name: 'Back office' }).click()
  await page.getByText('Invoices', { exact: true }).click()
  const invoices = panel(page, 'Invoices')
  await shows(t, invoices, '1 000.00 210.00 1 210.00')
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    invoices.getByRole('button', { name: /^Download Facturae/ }).click(),
  ])
  t.match(file.suggestedFilename(), /-1\.xsig$/)
  const xml = readFileSync(await file.path(), 'utf8')
  t.match(xml, '<InvoiceTotal>1210.00</InvoiceTotal>')
  t.match(xml, /SignatureValue>[\w+/]{40}/)
})

t.test('markup in a name or a message stays text, in every view', async (t) => {
  await page.getByRole('link', { name: 'Trade', exact: true }).click()
  await shows(t, panel(page, 'Messages'), MARKUP)
  for (const each of [page, desk]) {
    const views = await tour(each)
    const where = (test) => views.filter(test).map(({ name }) => name)
    t.ok(where(({ text }) => text.includes(ALFA)).length > 1, 'the name was shown')
    t.same(
      where(({ html }) => /<b>A&amp;<\/b>|<img src="\/stolen/.test(html)),
      [],
    )
    t.same(
      where(({ html }) => html.includes('<p class="error"')),
      [],
      'no panel failed',
    )
  }
})

t.test('when the venue dies, the page says that it is stale and blocks orders', async (t) => {
  await shows(t, panel(page, 'Position'), '+300')
  await shows(t, panel(page, 'Book'), /Own 20 20 24.00/)
  await page.evaluate(() => (window.isSameLoad = true))
  await market.server.stop('SIGKILL')
  await shows(t, page.locator('.banner.stale'), /stale since 10:.*orders are blocked/)
  for (const name of [`Buy ${SPOT}`, 'Own Bid 20 at 24.00', 'Modify', 'Cancel', 'Cancel all'])
    t.ok(await button(page, name).isDisabled(), `${name} is blocked`)
  t.ok(await button(desk, 'Call an auction').isDisabled())
  await button(desk, 'Log out').click()
  await button(desk, 'Log in').waitFor()
  t.equal(await panel(desk, 'Auctions').count(), 0, 'logging out needs no venue')
})

t.test('when it returns, the page shows what changed meanwhile, with no reload', async (t) => {
  // On other ports, where the page cannot see it happen.
  await market.start([])
  const beta = await fixAsBeta(t)
  await beta.order(`11=s3|55=${SPOT}|54=2|38=50|44=24|20002=Y`)
  t.equal(fill(await beta.report()), '11=s3|150=F|32=20|31=24.00')
  await market.operator('/v1/messages', { text: 'Sent while you were away.' })
  await beta.leave()
  await market.server.stop('SIGKILL')
  await market.start()

  await Promise.all([connection(page, 'connected'), connection(desk, 'connected')])
  t.equal(await page.locator('.banner').count(), 0)
  await shows(t, offers, /Note 24.00 30 30$/i)
  await shows(t, page.getByRole('table', { name: 'Bids' }), /Bid$/i)
  await shows(t, panel(page, 'Own orders'), 'No open orders')
  await shows(
    t,
    panel(page, 'Trades'),
    /Qty \S+ 24.00 20 \S+ 30.50 60 \S+ 30.50 200 \S+ 30.00 40$/i,
  )
  await shows(t, panel(page, 'Position'), `${SPOT} ${ALFA} +320`)
  await shows(t, panel(page, 'Messages'), 'Sent while you were away.')
  await buy('10', '24.00')
  await shows(t, offers, /Note 24.00 20 20$/i)
  t.ok(await page.evaluate(() => window.isSameLoad), 'there was no reload')
})

t.test('a page that another displaces can reconnect', async (t) => {
  await logIn(desk, market.logins.alfa)
  await connection(page, 'closed')
  await button(page, 'Reconnect').click()
  await Promise.all([connection(page, 'connected'), connection(desk, 'closed')])
  await shows(t, offers, /Note 24.00 20 20$/i)
})

t.test('a page whose password has changed stops, and can log in again', async (t) => {
  const { password } = await market.operator('/v1/logins/alfa/password', {})
  await connection(page, 'closed')
  await button(page, 'Reconnect').click()
  await page.getByRole('status').getByText('credentials are wrong').waitFor()
  await button(page, 'Log out').click()
  await logIn(page, { login: 'alfa', password })
  t.equal(await page.locator('main').getAttribute('data-connection'), 'connected')
})

t.test('the content policy is strict, and the page kept to it and to the venue', async (t) => {
  const policy = (await fetch(market.url)).headers.get('content-security-policy')
  t.same(policy.split('; '), [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' blob:",
    `connect-src 'self' ${new URL(market.wsUrl).origin}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ])
  t.same([...addresses].sort(), [new URL(market.url).origin, market.wsUrl])
  t.same([...page.problems, ...desk.problems], [])
})
