import t from 'tap'
import { apiAs } from '../support/api.js'
import { SPOT } from '../support/risk.js'
import { startSandbox } from '../support/server.js'
import { buy, PRODUCT, sell, trader, urlOf } from '../support/typed-client.js'
import { openBrowser, openScreen } from './support/browser.js'

const folder = t.testdir({ 'logins.yaml': 'logins: [{ name: MIDDLE, role: broker }]' })
const venue = await startSandbox(t, '--config', `${folder}/logins.yaml`)
const [alfa, beta] = await Promise.all([trader(t, venue, 'ALFA'), trader(t, venue, 'BETA')])
const [operator, b] = await Promise.all([apiAs(venue, 'operator'), apiAs(venue, 'BETA')])
await beta.order(sell(20, '30.10', { product: SPOT }))
await alfa.order(buy(10, '30.10', { product: SPOT }))
await alfa.order(buy(10, '30.10', { product: SPOT }))
await operator.post('/v1/auctions', { product: 'GMES 2704', reason: 'News', open: false })
await alfa.order(buy(50, '29.00', { product: 'GMES 2704' }))
await beta.order(sell(30, '28.00', { product: 'GMES 2704' }))
await alfa.close()

const page = await openScreen(await openBrowser(t), urlOf(venue))
const panel = (name) => page.getByRole('region', { name })
const press = (within, name) => within.getByRole('button', { name, exact: true }).click()
const confirm = (name) => press(page.getByRole('dialog'), name)
const rows = (name) => panel(name).locator('tbody > tr')

async function cells(name, hasText) {
  const row = rows(name).filter({ hasText }).first()
  await row.waitFor()
  return row.locator('td').allInnerTexts()
}

async function fill(fields) {
  for (const [name, value] of Object.entries(fields)) {
    const control = page.locator(`main [name=${name}]`)
    await (Array.isArray(value) ? control.selectOption(value) : control.fill(value))
  }
}

async function logIn(login, view) {
  await press(page, 'Switch agent')
  await page.getByLabel('Any name').fill(login)
  await confirm('Log in')
  await page.locator('header.top strong', { hasText: login }).waitFor()
  await page.getByRole('link', { name: view, exact: true }).click()
}

t.test('a closed call shows an agent its own order, and afterwards its outcome', async (t) => {
  await logIn('ALFA', 'Auctions')
  const call = /^Auction \d+: GMES 2704/
  await panel(call).getByText('Hidden in a closed call').waitFor()
  t.match((await cells(call, '29.00')).join('|'), /Buy.*50/)
  t.equal(await rows(call).count(), 1)
  await operator.post('/v1/clock', { minutes: 10 })
  await press(rows("Today's auctions").filter({ hasText: 'Event' }), 'GMES 2704')
  await panel(call).getByText('30 × 29.00 €/MWh').waitFor()
  t.match((await cells(call, '29.00')).join('|'), /50.*30/)
})

t.test('results are right to the cent', async (t) => {
  await page.getByRole('link', { name: 'Back office' }).click()
  const total = ['2027-01-12', '20', '0', '-602.00', '0.00', '-602.00', 'Provisional']
  t.same(await cells('Spot results', '2027-01-12'), total)
  t.match((await cells('Trade by trade', SPOT)).join('|'), /Buy\|30\.10\|10\|10\|-301\.00/)
})

t.test('a guarantee is asked for, and own limits are set from tomorrow', async (t) => {
  await press(page, 'Guarantees')
  await fill({ id: 'bank-7', kind: ['Bank guarantee'], amount: '1500,50' })
  await press(page, 'Send request')
  const asked = ['Register', 'bank-7', 'Bank guarantee', 'Spot', '1\u202f500.50', '–']
  t.same((await cells('Requests to the operator', 'bank-7')).slice(1), asked)

  await press(page, 'Own limits')
  await fill({ family: ['GMES'], highPrice: '45,5', maxQuantity: '1.000' })
  await press(page, 'Save limits')
  await page.getByRole('alert').getByText('whole number').waitFor()
  await fill({ maxQuantity: '900' })
  await press(page, 'Save limits')
  t.same(await cells('From tomorrow', 'GMES'), ['GMES', '–', '45.50', '900'])
})

t.test('a claim is sent, and its answer shown as text', async (t) => {
  await press(page, 'Claims')
  await fill({ text: '<b>Why?</b>' })
  await press(page, 'Send claim')
  const [claim] = await cells('Claims and queries', '<b>Why?</b>')
  await operator.post(`/v1/claims/${claim}/answer`, { upheld: false, answer: '<i>So.</i>' })
  t.same((await cells('Claims and queries', '<i>So.</i>')).slice(-2), ['Dismissed', '<i>So.</i>'])
})

t.test("the counterparty's OTC trade is confirmed, and a long list turns its pages", async (t) => {
  const terms = { product: PRODUCT, buyer: 'ALFA', seller: 'BETA', price: '30.00', quantity: 10 }
  await b.post('/v1/otc', { ...terms, reference: 'first' })
  await press(page, 'OTC')
  await press(rows("Today's OTC").first(), 'Confirm')
  await confirm('Confirm')
  t.match((await cells("Today's OTC", 'Confirmed')).join('|'), /ALFA\|BETA\|30\.00\|10/)
  for (let count = 0; count < 101; count++) await operator.post('/v1/otc', terms)
  await press(panel("Today's OTC"), 'Next page')
  await rows("Today's OTC").nth(2).waitFor({ state: 'detached' })
  await rows("Today's OTC").nth(1).waitFor()
  t.ok(await page.getByRole('button', { name: 'Next page' }).isDisabled())
  await press(panel("Today's OTC"), 'Previous page')
  await rows("Today's OTC").nth(99).waitFor()
  t.equal(await rows("Today's OTC").count(), 100)
})

t.test('a broker registers a trade for the agents whose mandates it holds', async (t) => {
  await operator.put('/v1/brokers/MIDDLE', { legalName: 'Middle, S.L.', logins: ['MIDDLE'] })
  await operator.put('/v1/members/ALFA/mandates/MIDDLE', {})
  await logIn('MIDDLE', 'Back office')
  await fill({ product: [PRODUCT], buyer: 'ALFA', seller: 'BETA', price: '31', quantity: '20' })
  await press(page, 'Register')
  await confirm('Register')
  t.match(await page.locator('form [role=alert]').innerText(), 'BETA')
  await operator.put('/v1/members/BETA/mandates/MIDDLE', {})
  await press(page, 'Register')
  await confirm('Register')
  t.match((await cells("Today's OTC", 'MIDDLE')).join('|'), /31\.00\|20\|–\|MIDDLE\|Confirmed/)
  t.same(page.problems, [])
})
