import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { decodeFromCompressedBase64 } from 'hdr-histogram-js'
import t from 'tap'
import { jsonLines } from '../support/cli.js'

const BENCH = fileURLToPath(new URL('../../perf/main.js', import.meta.url))

function bench(...args) {
  return spawnSync(process.execPath, [BENCH, ...args], { encoding: 'utf8' })
}

t.test('every part of the benchmark runs, and leaves nothing behind', async (t) => {
  const data = t.testdir()
  const sizes = '--repeats 1 --commands 1220 --orders 500 --round-trips 10 --warm-up 0'
  const { status, stdout, stderr } = bench('--json', '--data', data, ...sizes.split(' '))
  t.equal(status, 0, stderr)
  const samples = jsonLines(stdout).map(({ part, measurements }) => [
    part,
    ...measurements.map(({ histogram }) => decodeFromCompressedBase64(histogram).totalCount),
  ])
  t.same(samples, [
    ['exchange-core', 20, 20],
    ['spot', 20, 20],
    ['liquibook', 20, 20],
    ['fix', 500, 500],
    ['round-trip', 10, 10, 10],
  ])
  t.same(readdirSync(data), [])
})

t.test('a bad size is explained', async (t) => {
  t.match(bench('--orders', '1e9'), { status: 2, stderr: /--orders.*whole number from 1 to/ })
})
