import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { openSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { OrderFlow } from '../../perf/replay/order-flow.js'
import { CIERZO, cierzo, jsonLines } from '../support/cli.js'

const FOLDER = t.testdir()
/** It holds the program and some tens of thousands of open orders. */
const SMALL_HEAP = ['--max-old-space-size=32', '--max-semi-space-size=1']

function generate(mix, rows, shape = {}) {
  const flow = new OrderFlow({ mix, rows, days: 1, agents: 20, ids: 'uuid', seed: 1, ...shape })
  const file = join(FOLDER, `${mix}-${rows}.csv`)
  writeFileSync(file, [...flow.lines()].join('\n'))
  return file
}

function inSmallHeap(file) {
  const args = [...SMALL_HEAP, CIERZO, 'replay', file, '--json']
  return spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28 })
}

const TRADING = generate('trading', 12_000, { days: 3 })
const WHOLE = cierzo('replay', TRADING, '--json').stdout

t.test('a generated file has every kind of result', async (t) => {
  const events = new Set(jsonLines(WHOLE).map(({ event }) => event))
  t.strictSame([...events].sort(), ['auction', 'prices', 'rejected', 'removed', 'resting', 'trade'])
})

t.test('more results than the heap holds pass through it', async (t) => {
  const { status, stdout, stderr } = inSmallHeap(generate('refused', 130_000))
  t.strictSame([status, stderr, stdout.split('"bad_quantity"').length - 1], [0, '', 130_000])
  t.ok(stdout.length > 32 * 2 ** 20)
})

t.test('more open orders than the heap holds get advice, and no crash', async (t) => {
  const { status, stderr } = inSmallHeap(generate('resting', 100_000))
  t.equal(status, 1)
  t.match(stderr, /^cierzo: memory is full at line \d+, with \d+ open orders of 20 agents; .*\n$/)
})

async function leaveEarly(...flags) {
  const child = spawn(process.execPath, [CIERZO, 'replay', TRADING, '--json', ...flags])
  child.stdout.once('data', () => child.stdout.destroy())
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')])
  return { status, stderr: stderr.join('') }
}

/** The orders that a stored market has open. */
function restingIn(directory) {
  const empty = join(FOLDER, 'empty.csv')
  writeFileSync(empty, 'time,agent,id')
  return restingOf(cierzo('replay', empty, '--json', '--data', directory).stdout)
}

function restingOf(stdout) {
  return jsonLines(stdout)
    .filter(({ event }) => event === 'resting')
    .map((line) => JSON.stringify(line))
    .sort()
}

t.test('a reader that leaves early is no failure, and the whole file is stored', async (t) => {
  const directory = join(FOLDER, 'left')
  t.strictSame(await leaveEarly(), { status: 0, stderr: '' })
  t.strictSame(await leaveEarly('--data', directory), { status: 0, stderr: '' })
  t.strictSame(restingIn(directory), restingOf(WHOLE))
  t.equal(readdirSync(join(directory, 'snapshots')).length, 1)
})

t.test('results that cannot be written are a failure, and the whole file is stored', async (t) => {
  const directory = join(FOLDER, 'unwritten')
  const args = [CIERZO, 'replay', TRADING, '--data', directory]
  const stdio = ['ignore', openSync(TRADING, 'r'), 'pipe']
  const run = spawnSync(process.execPath, args, { encoding: 'utf8', stdio })
  t.match(run, { status: 1, stderr: /^cierzo: EBADF.*\n$/ })
  t.strictSame(restingIn(directory), restingOf(WHOLE))
})
