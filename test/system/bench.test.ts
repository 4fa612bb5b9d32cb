import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import t from 'tap'
import { runSchema } from '../../perf/results/format.js'

const CIERZO = fileURLToPath(new URL('../../cli/main.js', import.meta.url))

function bench(...args) {
  return spawnSync(process.execPath, [CIERZO, 'bench', ...args], { encoding: 'utf8' })
}

// install-package.test.ts runs every part without its peers.
const WITH_PEERS = ['exchange-core', 'spot', 'liquibook', 'fix', 'round-trip-os', 'replication']

t.test('the benchmark runs beside its peers, and leaves only its results behind', async (t) => {
  const folder = t.testdir({ data: {} })
  const [data, out] = [join(folder, 'data'), join(folder, 'out')]
  const flags = '--quick --peers --json --seconds 0.04'.split(' ')
  const { status, stdout, stderr } = bench(...WITH_PEERS, ...flags, '--scratch', data, '--out', out)
  t.equal(status, 0, stderr)
  const { rows } = runSchema.parse(JSON.parse(stdout))
  t.same(
    rows.map(({ id }) => id),
    WITH_PEERS,
  )
  const unjudged = rows.filter(({ checks }) => checks.length === 0).map(({ id }) => id)
  t.same(unjudged, ['spot', 'replication'])
  t.same(readdirSync(data), [])
  t.ok(readdirSync(out).some((name) => name.endsWith('.json')))
})

t.test('a bad size is explained', async (t) => {
  t.match(bench('--commands', '1e9'), { status: 2, stderr: /--commands.*whole number from/ })
})
