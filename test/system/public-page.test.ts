import { readFileSync } from 'node:fs'
import t from 'tap'
import { startSandbox } from '../support/server.js'
import { buy, PRODUCT, sell, trader, urlOf } from '../support/typed-client.js'
import { openBrowser, openScreen } from './support/browser.js'

const venue = await startSandbox(t)
await (await trader(t, venue, 'ALFA')).order(sell(50, '30.10'))
await (await trader(t, venue, 'BETA')).order(buy(50, '30.10'))
const page = await openScreen(await openBrowser(t), urlOf(venue))
const press = (name) => page.getByRole('button', { name, exact: true }).click()
await press('Log out')
await page.getByRole('button', { name: 'Log in' }).waitFor()

function cells(panel, text) {
  const row = page.getByRole('region', { name: panel }).getByRole('row').filter({ hasText: text })
  return row
    .first()
    .waitFor()
    .then(() => row.first().getByRole('cell').allInnerTexts())
}

t.test('the public sees prices, the calendar and the agents', async (t) => {
  await page.getByRole('link', { name: 'Public' }).click()
  t.same((await cells('Prices', PRODUCT)).slice(4, 7), ['30.10', '30.10', '1\u202f550'])
  await press('Calendar')
  t.same(await cells('Days', '2027-01-16'), ['2027-01-16 Sat', 'No', 'No', 'No'])
  await press('Agents and market makers')
  t.equal((await cells('Agents', 'BETA'))[0], 'BETA')
})

t.test('what-if clears a pasted or an uploaded book', async (t) => {
  await page.getByRole('link', { name: 'What if' }).click()
  const book = page.getByLabel('Orders, oldest first')
  const price = page.getByRole('region', { name: 'Result' }).getByRole('definition').first()
  await book.fill('id\tside\tquantity\tprice\n<b>1</b>\tbuy\t10\t31\nS\tsell\t10\t29')
  await press('Match the book')
  t.same((await cells('What each order gets', '<b>1</b>')).slice(-2), ['10', 'filled'])
  t.equal(await price.innerText(), '30.00')
  t.equal(await page.locator('.curves .curve[clip-path]').count(), 2)

  await page.getByLabel('Method').selectOption('highest')
  const saved = '\ufeffid;side;quantity;price\r\n"Añil;1";buy;10;31,50\r\nS;sell;10;29,00\r\n'
  const file = { name: 'book.csv', mimeType: 'text/csv', buffer: Buffer.from(saved, 'utf16le') }
  await page.getByLabel('Or open a file').setInputFiles(file)
  t.equal((await cells('What each order gets', 'Añil'))[0], 'Añil;1')
  t.equal(await price.innerText(), '31.50')
  await press('Español')
  await page.getByText('de 29,00 a 31,50. Este método toma el mayor.').waitFor()
  await press('English')

  const open = (name) =>
    page.getByLabel('Or open a file').setInputFiles(`test/fixtures/workbooks/${name}`)
  await page.getByLabel('Method').selectOption('mibgas')
  await open('book.xlsx')
  await cells('What each order gets', 'Peña')
  t.equal(await book.inputValue(), readFileSync('test/fixtures/workbooks/book.csv', 'utf8'))
  await open('book.ods')
  t.match(await page.getByRole('alert').innerText(), /^book.ods is an OpenDocument file/)

  await book.fill('side,quantity,price\nbuy,10,30.001')
  await press('Match the book')
  const alert = page.getByRole('alert').filter({ hasText: 'line 2' })
  t.match(await alert.innerText(), /not a multiple of the tick/)
  t.equal(await price.count(), 0, 'no result stays beside a faulty book')
  t.same(page.problems, [])
})

t.test('the page works in a browser that refuses its storage', async (t) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Blocked', 'SecurityError')
    }
    for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get })
  })
  await page.goto(urlOf(venue))
  await page.getByRole('region', { name: 'Ticket' }).waitFor()
  t.same(page.problems, [])
})
