import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import t from 'tap'
import { ROUTES } from '../../../gateway/api/routes.js'
import { readUpload } from '../../../gateway/api/upload/read-upload.js'
import { readAuctionBook } from '../../../proto/auction/book-file.js'
import { apiAs } from '../../support/api.js'
import { cierzo, cierzoInThread } from '../../support/cli.js'
import { story } from '../../support/replay.js'
import { savedForms, tableOf } from '../../support/saved-forms.js'
import { startSandbox } from '../../support/server.js'

const FILE = join(t.testdir(), 'table')
const fixture = (name) => readFileSync(`test/fixtures/workbooks/${name}`)
const formsOf = (name) => ({
  ...savedForms(tableOf(fixture(`${name}.csv`).toString())),
  LibreOffice: fixture(`${name}.xlsx`),
})

function saved(content) {
  writeFileSync(FILE, content)
  return FILE
}

t.test('an auction book', async (t) => {
  const expected = [
    { id: 'Peña', side: 'buy', open: 1200, price: 31_400, orderType: 'simple' },
    { id: 'b2', side: 'buy', open: 100, price: 30_100, orderType: 'aon' },
    { id: 's1', side: 'sell', open: 1500, price: -900, orderType: 'simple' },
    { id: 's2', side: 'sell', open: 250, price: 1_030_200, orderType: 'simple' },
  ]
  const rules = { method: 'mibgas', lot: 10, tick: 10 }
  for (const [name, content] of Object.entries(formsOf('book'))) {
    t.strictSame(await readAuctionBook(saved(content), rules), expected, name)
  }
})

t.test('an order file', async (t) => {
  const forms = formsOf('orders')
  const replay = (name) => cierzoInThread('replay', saved(forms[name]), '--json').stdout
  const expected = replay('clean')
  t.ok(story(expected, { times: true }).includes('10:15 trade e2 j2 10 30.75'))
  for (const name of ['Spanish Excel', 'LibreOffice']) t.equal(replay(name), expected, name)
})

const EIC = '21Y000000000025G'
const MEMBERS = `agent,eic,segments,legalName,taxId,address,postCode,town,province,country,iban,taxRate
DELTA,${EIC},spot,Compañía Delta,B00000000,Calle 1 2º,08001,Sóller,Cádiz,ESP,ES8200000000000000000000,10.50`

/** By route: a clean file, and part of what its first row means. */
const IMPORTS = {
  '/v1/guarantees': [
    'agent,id,kind,amount,expires\nPeña,007,cash,500000.25,2027-12-01',
    { id: '007', amount: 50_000_025, expires: 21_153 },
  ],
  '/v1/collection-rights/releases': ['agent,through\nPeña,2027-01-10', { through: 20_828 }],
  '/v1/payments': [
    'agent,amount,reference,receivedAt\nPeña,3630.00,F 1,2027-01-12 09:30:00',
    { amount: 363_000, receivedAt: Date.parse('2027-01-12T08:30Z') },
  ],
  '/v1/interest-rates': ['day,rate\n2027-01-11,1.925', { day: 20_829, rate: 1925 }],
  '/v1/price-limits': [
    'product,min,max\nGMES 2703,20.125,1200.50',
    { min: 20_125, max: 1_200_500 },
  ],
  '/v1/otc/import': [
    'product,buyer,seller,price,quantity\nGMES 2703,Peña,B,30.125,25\nGYES 28,B,Peña,29.50,1500',
    { buyer: 'Peña', price: 30_125, quantity: 25 },
  ],
  '/v1/authorisations': [`eic,area,level,from\n${EIC},PVB,full,2027-01-12`, { from: 20_830 }],
  '/v1/ccp-authorisations': [`eic,authorised\n${EIC},true`, { authorised: true }],
  '/v1/members': [MEMBERS, { town: 'Sóller', postCode: '08001', taxRate: 1050 }],
}

function upload(path, content) {
  const route = ROUTES.find((route) => route.imports && route.path === path)
  return readUpload(route, Buffer.from(content), {})
}

t.test('every import', async (t) => {
  for (const { path } of ROUTES.filter(({ imports }) => imports)) {
    const [clean, first] = IMPORTS[path]
    const { input: expected } = await upload(path, clean)
    t.hasStrict(expected.rows[0], first, path)
    for (const [name, content] of Object.entries(savedForms(tableOf(clean)))) {
      const { input, errors } = await upload(path, content)
      t.strictSame(errors ?? input, expected, `${path}: ${name}`)
    }
  }
})

t.test('codes may be in small letters or in groups, and words in parts', async (t) => {
  const typed = MEMBERS.replace(EIC, EIC.toLowerCase()).replace('ES8200000000', 'es82 0000 0000 ')
  t.strictSame(await upload('/v1/members', typed), await upload('/v1/members', MEMBERS))
  const { input } = await upload('/v1/guarantees', 'agent,id,amount,kind\nA,1,5,Bank guarantee')
  t.equal(input.rows[0].kind, 'bank_guarantee')
})

t.test('an import names the line, the column and the cause of a doubt', async (t) => {
  const payment = (amount, time) => `agent;amount;reference;receivedAt\nA;${amount};r;${time}`
  for (const [path, content, column, message] of [
    ['/v1/payments', payment('1.500', ''), 'amount', /could be 1.5 or 1500/],
    ['/v1/payments', payment(1, '31/10/2027 2:30'), 'receivedAt', /happens twice in Madrid/],
    ['/v1/payments', payment(1, '28/03/2027 2:30'), 'receivedAt', /does not exist in Madrid/],
    ['/v1/interest-rates', 'day,rate\n01/13/2027,2', 'day', /has its month first/],
    ['/v1/members', MEMBERS.replace('08001', '8001'), 'postCode', /write 08001/],
    ['/v1/members', MEMBERS.replace('08001', '28.001'), 'postCode', /five digits/],
    ['/v1/members', MEMBERS.replace('spot', 'futuros'), 'segments', /did you mean "futures"/],
  ]) {
    t.match(await upload(path, content), { errors: [{ line: 2, column, message }] })
  }
})

t.test('a venue takes a workbook over HTTP and from cierzo admin', async (t) => {
  const server = await startSandbox(t, '--at', '2027-02-09 10:00')
  const url = `http://127.0.0.1:${server.httpPort}`
  const { token } = await (
    await apiAs(server)
  ).post('/v1/tokens', { login: 'operator', password: '' })
  const type = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'
  const answer = await fetch(`${url}/v1/interest-rates`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}`, 'content-type': type },
    body: fixture('rates.xlsx'),
  })
  t.same(await answer.json(), { recorded: 2 })
  const file = saved(fixture('rates.xlsx'))
  const { stdout } = cierzo('admin', '--url', url, '--json', 'interest-rates', 'set', file)
  t.equal(stdout, '{"recorded":2}\n')
})

t.test("a workbook's faults name the sheet and the row, whichever check finds them", async (t) => {
  const server = await startSandbox(t, '--at', '2027-01-20 10:00')
  const url = `http://127.0.0.1:${server.httpPort}`
  const file = saved(fixture('rates.xlsx'))
  const { stdout, stderr } = cierzo('admin', '--url', url, '--json', 'interest-rates', 'set', file)
  t.match(JSON.parse(stdout), { errors: [{ sheet: 'Rates', line: 3, column: 'day' }] })
  t.match(stderr, `${file}, sheet "Rates", row 3, column day: That day is still to come.`)

  const rates = (change) => {
    const parts = unzipSync(fixture('rates.xlsx'))
    const sheet = 'xl/worksheets/sheet1.xml'
    const changed = strToU8(strFromU8(parts[sheet]).replace('<v>2.125<', `<v>${change}<`))
    return upload('/v1/interest-rates', zipSync({ ...parts, [sheet]: changed }))
  }
  for (const rate of ['2.12345', '5000']) {
    t.match(await rates(rate), { errors: [{ sheet: 'Rates', line: 3, column: 'rate' }] }, rate)
  }
})
