import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { cierzoInThread as cierzo } from '../support/cli.js'
import { initMarket } from '../support/real-market.js'
import { startSandbox, startServer } from '../support/server.js'

t.setTimeout(180_000)

const listMembers = (...args) => cierzo('admin', 'members', 'list', ...args)

t.test('a value that lacks its quotes is told so', async (t) => {
  const told = {
    status: 2,
    stderr: /too many arguments.*\nA value with a space in it needs quotes/,
  }
  t.match(cierzo('serve', '--sandbox', '--at', '2027-01-12', '10:00'), told)
  t.match(cierzo('admin', 'auctions', 'list', '--product', 'GMES', '2703'), told)
  t.notMatch(cierzo('serve', '--sandbax').stderr, 'quotes')
})

t.test("a flag's date may be day first", async (t) => {
  t.match(cierzo('products', '--on', '12/01/2027').stdout, /^Products on 2027-01-12\n/)
  t.match(cierzo('products', '--on', '01/13/2027'), { status: 2, stderr: /--on: .*month first/ })
  const directory = t.testdir()
  const [data, out] = ['data', 'out'].map((name) => join(directory, name))
  cierzo('replay', 'examples/orders.csv', '--data', data)
  const days = ['--from', '09/02/2027', '--to', '09/02/2027']
  const { stdout } = cierzo('report', 'trades', '--data', data, '--out', out, ...days)
  t.equal(stdout, `${join(out, 'trades-2027-02-09.csv')}\n`)
})

t.test('admin says what to change when a real market turns it away', async (t) => {
  const directory = join(t.testdir(), 'market')
  const market = initMarket(directory)
  const { httpPort } = await startServer(t, '--config', market.config)
  const [plain, secure] = ['http', 'https'].map((scheme) => `${scheme}://127.0.0.1:${httpPort}`)
  t.match(listMembers('--url', plain), { status: 1, stderr: /\nIt may expect TLS\. .*--market/ })
  t.match(listMembers('--url', secure), { status: 1, stderr: /certificate.*\n.*--tls-ca/ })

  const file = join(directory, 'password')
  writeFileSync(file, 'not the password')
  const refused = (...args) => listMembers('--url', secure, '--password-file', file, ...args).stderr
  const tried = `Tried as operator, with the password in ${file} and`
  t.match(refused('--market', directory), `${tried} a certificate.`)
  t.match(refused('--tls-ca', join(directory, 'tls/ca.crt')), `${tried} no certificate.`)
})

t.test('admin says that a sandbox speaks no TLS', async (t) => {
  const { httpPort } = await startSandbox(t)
  const answer = listMembers('--url', `https://127.0.0.1:${httpPort}`)
  t.match(answer, { status: 1, stderr: /\nIt may not speak TLS/ })
})
