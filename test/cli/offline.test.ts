import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import t from 'tap'
import { CIERZO } from '../support/cli.js'
import { sampleRun } from '../support/results.js'

const SERVERS = [
  /^node:(https?|http2|tls)$/,
  /\/node_modules\/(fastify|ws|pino|prom-client|nats|@trufflesuite)\//,
  /\/dist\/cli\/(serve|follow|admin)[/.]/,
  /\/dist\/gateway\/(fix\/|ws\/|http\/server|api\/routes)/,
]

const folder = t.testdir({ 'venue.yaml': 'limits:\n  maxOpenOrders: 1000\n' })

/** V8's coverage names every script that ran, in any thread and however it was loaded. */
function run(...args) {
  const coverage = mkdtempSync(join(folder, 'coverage-'))
  const { status, stdout, stderr } = spawnSync(process.execPath, [CIERZO, ...args], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, NODE_V8_COVERAGE: coverage },
  })
  const loaded = readdirSync(coverage)
    .flatMap((file) => JSON.parse(readFileSync(join(coverage, file), 'utf8')).result)
    .map(({ url }) => url)
  const servers = loaded.filter((url) => SERVERS.some((pattern) => pattern.test(url)))
  return { status, stdout, stderr, servers }
}

function offline(t, line) {
  const { status, stdout, stderr, servers } = run(...line.split(' ').map(sample))
  t.same({ status, stderr, servers }, { status: 0, stderr: '', servers: [] }, line)
  return stdout
}

const sample = (word) => (word.startsWith('examples/') ? resolve(word) : word)
const DAYS = '--from 2027-01-01 --to 2027-12-31'

t.test('the offline commands load no server, and show no progress in a pipe', async (t) => {
  offline(t, '--help')
  offline(t, 'products --on 2027-01-12')
  offline(t, 'auction examples/auction-book.csv --plot curves.svg')
  offline(t, 'replay examples/orders.csv --data data')
  offline(t, 'verify --data data')
  offline(t, 'archive --data data')
  t.same(JSON.parse(offline(t, 'backup --data data --out copy --json')).path, join(folder, 'copy'))
  const files = offline(t, `report trades --data data ${DAYS} --out reports --json`)
  t.match(JSON.parse(files.split('\n')[0]), { path: /^reports\/trades.*\.csv$/ })
})

t.test('nor does reading a configuration load one', async (t) => {
  offline(t, 'replay examples/orders.csv --config venue.yaml')
})

t.test("nor do the benchmark's reports", async (t) => {
  writeFileSync(join(folder, 'results.json'), JSON.stringify(sampleRun()))
  const files = offline(t, 'bench report results.json --json')
  t.match(JSON.parse(files.split('\n')[0]), { path: String })
  const compared = JSON.parse(offline(t, 'bench compare results.json results.json --json'))
  t.match(compared, { margin: 10, changes: [{ percent: 0, verdict: 'within_margin' }] })
  t.same(compared.obstacles, [])
})

t.test('a server that does load is seen', async (t) => {
  t.match(run('serve').servers.join(), /fastify/)
})
