// Runs the compiled tap files under the given folders, or the given files, a few at a time.
// tap's own runner puts its loader into every process that a test starts, which triples their cost.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { basename, join, relative } from 'node:path'
import { parseArgs } from 'node:util'

const TIMEOUT_SECONDS = 360
/** These start first, and in this order, so that no core idles while the last test ends. */
const LONGEST = [
  'system/install-package',
  'system/install-git',
  'system/bench',
  'system/fix-million',
  'system/screen',
  'system/console',
  'system/quickfix',
  'system/node-versions',
  'system/real-market',
  // After the installations, whose writes could hold up a sync for longer than its short lease.
  'system/cluster-failures',
  'simulation/simulation',
  'proto/client/recovery',
  'proto/client/examples',
  'proto/tables/every-kind',
  'surface/surface',
].map((name) => join('dist/test', `${name}.test.js`))
const totals = { passed: 0, failed: 0 }

/** System tests run only when their own folder is named. */
function testsIn(path) {
  if (path.endsWith('.js')) return [path]
  return readdirSync(path, { recursive: true })
    .filter((file) => file.endsWith('.test.js') && !file.startsWith('system'))
    .map((file) => join(path, file))
    .sort()
}

function environmentOf(file) {
  const env = { ...process.env, TAP_TIMEOUT: String(TIMEOUT_SECONDS) }
  // Extra authorities can triple the time that Node takes to start, and only npm needs them.
  if (!file.includes('system/install-')) delete env.NODE_EXTRA_CA_CERTS
  return env
}

async function run(file) {
  const started = Date.now()
  const env = environmentOf(file)
  const child = spawn(process.execPath, [file], { env, timeout: (TIMEOUT_SECONDS + 10) * 1000 })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  const [status] = await once(child, 'close')

  const summary = /^# \{ total: .*$/m.exec(output)?.[0] ?? ''
  const count = (word) => Number(new RegExp(`${word}: (\\d+)`).exec(summary)?.[1] ?? 0)
  const passed = count('pass')
  // A file that crashes, or asserts nothing, counts as one failure.
  const failed = count('fail') || (status !== 0 || passed === 0 ? 1 : 0)
  totals.passed += passed
  totals.failed += failed
  const seconds = ((Date.now() - started) / 1000).toFixed(1)
  console.log(
    `${failed ? 'FAIL' : 'ok  '} ${relative('dist/test', file)} (${passed}, ${seconds} s)`,
  )
  if (failed) console.log(output.replace(/^ *(ok |1\.\.).*\n/gm, ''))
}

function chosenFiles() {
  const options = { without: { type: 'string', multiple: true, default: [] } }
  const { values, positionals } = parseArgs({ options, allowPositionals: true })
  const found = positionals.flatMap(testsIn)
  const nameOf = (file) => basename(file, '.test.js')
  for (const name of values.without) {
    if (!found.some((file) => nameOf(file) === name)) throw new Error(`No test is called ${name}`)
    console.log(`left out: ${name}`)
  }
  return found.filter((file) => !values.without.includes(nameOf(file)))
}

const files = chosenFiles()
const waiting = [...new Set([...LONGEST.filter((file) => files.includes(file)), ...files])]
// One more than the cores, as many tests spend their time waiting for a server.
const lanes = Array.from({ length: availableParallelism() + 1 }, async () => {
  while (waiting.length > 0) await run(waiting.shift())
})
await Promise.all(lanes)
console.log(`${totals.passed} passed, ${totals.failed} failed`)
process.exitCode = totals.failed === 0 && totals.passed > 0 ? 0 : 1
