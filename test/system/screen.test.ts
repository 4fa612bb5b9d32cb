// A trader and an operator work a market that is no sandbox from Chromium, through a crash.
import t from 'tap'
import { openBrowser, openScreen } from './support/browser.js'
import { openScreenMarket } from './support/screen-market.js'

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

t.test(
  'when the venue dies the page is stale, and when it returns the page is right',
  async (t) => {
    await page.evaluate(() => (window.isSameLoad = true))
    await market.server.stop('SIGKILL')
    t.match(await page.locator('.banner.stale').innerText(), /stale since 10:.*orders are blocked/)
    await button(desk, 'Log out').click()
    await button(desk, 'Log in').waitFor()
    await market.start()
    await Promise.all([connection(page, 'connected'), connection(desk, 'connected')])
    t.equal(await page.locator('.banner').count(), 0)
    t.ok(await page.evaluate(() => window.isSameLoad), 'there was no reload')
  },
)

t.test('a page that another displaces can reconnect', async (t) => {
  await logIn(desk, market.logins.alfa)
  await connection(page, 'closed')
  await button(page, 'Reconnect').click()
  await Promise.all([connection(page, 'connected'), connection(desk, 'closed')])
  t.equal(await page.locator('header.top strong').innerText(), 'alfa')
})

t.test('a page whose password has changed stops, and can log in again', async (t) => {
  const { password } = await market.operator('/v1/logins/alfa/password', {})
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
