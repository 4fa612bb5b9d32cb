import { execFileSync, spawnSync } from 'node:child_process'
import { chmodSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { CIERZO } from '../support/cli.js'
import { FixClient } from '../support/fix-client.js'
import { OrderFlow } from '../support/order-flow.js'
import { FREE_PORTS, startSandbox } from '../support/server.js'

const shim = join(t.testdir(), 'failing-disk.so')
execFileSync('gcc', ['-shared', '-fPIC', '-o', shim, 'test/system/support/failing-disk.c'])

function startOnFailingDisk(t, data, fault) {
  const before = process.env
  process.env = { ...before, LD_PRELOAD: shim, FAULT: fault, FAULT_FILE: join(data, 'fail') }
  const starting = startSandbox(t, '--data', data)
  process.env = before
  return starting
}

function run(...command) {
  return spawnSync(command[0], command.slice(1), { encoding: 'utf8', timeout: 60_000 })
}

async function checkStopsAndRecovers(t, { server, flow, data }, cause) {
  t.equal(await server.exited, 1)
  t.match(server.log(), 'A batch could not be stored. None of it was acknowledged')
  t.match(server.log(), cause)
  await flow.ended()
  await flow.start(await startSandbox(t, '--data', data))
  await flow.progress(50)
  t.same(await flow.settle(), [])
}

const FAULTS = { sync: 'sync', pages: 'write of pages', header: 'write of the header' }
for (const [fault, name] of Object.entries(FAULTS)) {
  t.test(`a failed ${name}`, async (t) => {
    const data = t.testdir()
    const server = await startOnFailingDisk(t, data, fault)
    const flow = new OrderFlow(t)
    await flow.start(server)
    await flow.progress(100)
    t.same(await flow.settle(), [])
    const late = await FixClient.connect(server.fixPort, 'LATE')
    await late.logon()
    writeFileSync(join(data, 'fail'), '')
    late.order('11=late|55=GMES 2703|54=1|38=10|40=2|44=29')
    t.equal(await late.next(), undefined, 'the order is not answered')
    await checkStopsAndRecovers(t, { server, flow, data }, 'Input/output error')
  })
}

t.test('a disk that fills under load', async (t) => {
  const data = t.testdir()
  const server = await startSandbox(t, '--data', data)
  const flow = new OrderFlow(t)
  await flow.start(server)
  await flow.progress(100)
  // Not a whole number of pages, so that the last write is torn.
  const limit = statSync(join(data, 'journal.mdb')).size + 100_000
  execFileSync('prlimit', [`--pid=${server.child.pid}`, `--fsize=${limit}`])
  await checkStopsAndRecovers(t, { server, flow, data }, /disk may be full/)
  await t.test('a backup that runs out of room leaves nothing', async (t) => {
    const place = t.testdir()
    const backup = [CIERZO, 'backup', '--data', data, '--out', join(place, 'copy')]
    const { status, stderr } = run('prlimit', '--fsize=50000', process.execPath, ...backup)
    t.match({ status, stderr }, { status: 1, stderr: 'No backup was made' })
    t.same(readdirSync(place), [])
  })
})

t.test('a disk that is full at the start', async (t) => {
  const serve = [CIERZO, 'serve', '--sandbox', '--data', t.testdir(), ...FREE_PORTS]
  const { status, stderr } = run('prlimit', '--fsize=4096', process.execPath, ...serve)
  t.match({ status, stderr }, { status: 2, stderr: 'cannot be a data directory: there is no room' })
})

t.test('an unwritable directory', async (t) => {
  const data = t.testdir()
  chmodSync(data, 0o500)
  // Root may write anywhere, until it gives that up.
  const asUser = process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override'] : []
  const serve = [CIERZO, 'serve', '--sandbox', '--data', data, ...FREE_PORTS]
  const { status, stderr } = run(...asUser, process.execPath, ...serve)
  t.match({ status, stderr }, { status: 2, stderr: 'this user may not write to it' })
})
