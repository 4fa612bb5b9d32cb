import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import t from 'tap'
import { PART_NAMES } from '../../perf/part-names.js'
import { runSchema } from '../../perf/results/format.js'

const CIERZO = fileURLToPath(new URL('../../cli/main.js', import.meta.url))

function bench(...args) {
  return spawnSync(process.execPath, [CIERZO, 'bench', ...args], { encoding: 'utf8' })
}

t.test('every part of the benchmark runs, and leaves only its results behind', async (t) => {
  const folder = t.testdir({ data: {} })
  const [data, out] = [join(folder, 'data'), join(folder, 'out')]
  const flags = '--quick --peers --json --seconds 0.04'.split(' ')
  const { status, stdout, stderr } = bench(...flags, '--scratch', data, '--out', out)
  t.equal(status, 0, stderr)
  const { rows } = runSchema.parse(JSON.parse(stdout))
  t.same(
    rows.map(({ id }) => id),
    PART_NAMES,
  )
  const unjudged = rows.filter(({ checks }) => checks.length === 0).map(({ id }) => id)
  t.same(unjudged, ['spot', 'ladder', 'stages', 'gas-day', 'replication'])
  const [{ stages }] = rows.find(({ id }) => id === 'stages').measurements
  t.same(
    stages.map(({ name }) => name),
    ['decode', 'queue', 'match', 'commit', 'send'],
  )
  t.same(readdirSync(data), [])
  t.ok(readdirSync(out).some((name) => name.endsWith('.json')))
})

t.test('a bad size is explained', async (t) => {
  t.match(bench('--commands', '1e9'), { status: 2, stderr: /--commands.*whole number from/ })
})
