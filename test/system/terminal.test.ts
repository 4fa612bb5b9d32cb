import t from 'tap'
import { Client } from '../../proto/client/node.js'
import { startSandbox } from '../support/server.js'
import { openBrowser, openScreen } from './support/browser.js'
import { freePorts } from './support/screen-market.js'

const product = 'GMES 2703'
// The page must find the venue again after a restart, so both ports are named.
const [ws, http] = await freePorts(2)
const options = ['--data', t.testdir(), '--ws-port', `${ws}`, '--http-port', `${http}`]
const venue = await startSandbox(t, ...options)
const url = `http://127.0.0.1:${venue.httpPort}`
const other = new Client({ url, login: 'ALFA' })
await other.connect()
t.teardown(() => other.close())
await other.order({ product, side: 'sell', quantity: 50, price: '30.10' })
await other.order({ product, side: 'sell', quantity: 70, price: '30.20', type: 'aon' })
const early = new Client({ url, login: 'BETA' })
await early.connect()
await early.order({ product, side: 'buy', quantity: 10, price: '30.10' })
await early.close()

const page = await openScreen(await openBrowser(t), url)
const panel = (name) => page.getByRole('region', { name, exact: true })
const button = (within, name) => within.getByRole('button', { name, exact: true })
const row = (name, text) => panel(name).getByRole('row', { name: text })
const answer = (name) => button(page.getByRole('dialog'), name).click()
const ticket = panel('Ticket')
const types = () => ticket.getByLabel('Type').locator('option').allTextContents()

async function buy(quantity, price) {
  await ticket.getByLabel('Quantity').fill(quantity)
  if (price) await ticket.getByLabel('Price').fill(price)
  await button(ticket, `Buy ${product}`).click()
}

t.test('the ticket offers what the phase allows', async (t) => {
  t.same(await types(), ['Simple', 'Market', 'FAK', 'FOK', 'Iceberg', 'AON'])
  await button(page, 'DA_TVB_Fr270115').click()
  await button(ticket, 'Buy DA_TVB_Fr270115').waitFor()
  t.same(await types(), ['Simple'])
  await button(page, 'GMAES 2702').click()
  t.ok(await button(ticket, 'Buy GMAES 2702').isDisabled())
})

t.test('the book adds up, and Enter on an order fills the ticket in', async (t) => {
  await button(page, product).click()
  await row('Trades', /30\.10 10$/).waitFor()
  await row('Book', /70 110 AON$/).waitFor()
  await button(page, 'Offer 40 at 30.10').press('Enter')
  await ticket.locator('[name=quantity]:focus').waitFor()
  t.equal(await ticket.getByLabel('Quantity').inputValue(), '40')
  t.equal(await ticket.getByLabel('Price').inputValue(), '30.10')
})

t.test('refusals say why, and a warning asks', async (t) => {
  await buy('1.000', '30.00')
  await ticket.getByRole('alert').getByText('whole number').waitFor()
  await buy('100', '30.005')
  await ticket.getByRole('alert').getByText('multiple of 0.01').waitFor()
  await buy('100', '20,00')
  t.match(await page.getByRole('dialog').innerText(), '10.10 from the last price')
  await answer('Confirm')
  await button(page, 'Own Bid 100 at 20.00').waitFor()
})

t.test('a new price does not bring back what traded while it was typed', async (t) => {
  await button(panel('Own orders'), 'Modify').click()
  await button(ticket, 'Discard').waitFor()
  await ticket.getByLabel('Price').fill('21.00')
  await other.order({ product, side: 'sell', quantity: 30, type: 'market' })
  await button(page, 'Own Bid 70 at 20.00').waitFor()
  await button(ticket, 'Send modification').click()
  t.match(await row('Own orders', /21\.00/).innerText(), /21\.00\s+70\s+30/)
})

t.test('a take and a market order reach the position and the log', async (t) => {
  await button(page, 'AON Offer 70 at 30.20').click()
  await answer('Take')
  await answer('Confirm')
  await row('Position', /\+100$/).waitFor()
  await ticket.getByLabel('Type').selectOption('market')
  await buy('60')
  await ticket.getByText('Traded: 40.').waitFor()
  await row('Products', /GMES 2703 .* 21\.00 – 30\.10$/).waitFor()
  const entry = panel('Activity').getByRole('listitem').filter({ hasText: 'Accepted Buy 60' })
  t.match(await entry.innerText(), /GMES 2703$/, 'a market order has no price')
})

t.test('it is blocked while the venue is away, and right again afterwards', async (child) => {
  await other.close()
  await venue.stop('SIGKILL')
  await page.getByRole('alert').getByText('stale').waitFor()
  child.ok(await button(ticket, `Buy ${product}`).isDisabled())
  child.ok(await button(panel('Own orders'), 'Modify').isDisabled())
  child.ok(await button(page, 'Own Bid 70 at 21.00').isDisabled())
  await startSandbox(t, ...options)
  await other.connect()
  await other.order({ product, side: 'sell', quantity: 20, type: 'market' })
  await button(page, 'Own Bid 50 at 21.00').waitFor()
  await row('Trades', /21\.00 20$/).waitFor()
  await row('Position', /\+160$/).waitFor()
  child.equal(await panel('Trades').locator('tbody tr').count(), 5)
})

t.test('cancel all asks first', async (t) => {
  await button(panel('Own orders'), 'Cancel all').click()
  await answer('Cancel all')
  await panel('Own orders').getByText('No open orders.').waitFor()
  t.same(page.problems, [])
})
