import t from 'tap'
import { CIERZO, jsonLines } from '../support/cli.js'
import { SANDBOX, startServerAs } from '../support/server.js'
import { run, TRADER } from './support/installed.js'
import { everyNode } from './support/nodes.js'

const WARNING = 40

const [oldest, middle, newest] = await everyNode()
const data = t.testdir()
const cierzo = async (node, ...args) =>
  JSON.parse(await run(node, '.', node.path, CIERZO, ...args, '--data', data, '--json'))

// Each Node follows each of the others once. A kill leaves batches to replay after the snapshot.
const VISITS = [
  [oldest, 'SIGTERM'],
  [middle, 'SIGTERM'],
  [newest, 'SIGTERM'],
  [oldest, 'SIGKILL'],
  [newest, 'SIGTERM'],
  [middle, 'SIGKILL'],
  [oldest, 'SIGTERM'],
]

for (const [earlier, [node, signal]] of VISITS.entries()) {
  t.test(`Node ${node.major} goes on with the market, until ${signal}`, async (t) => {
    const venue = await startServerAs(t, [node.path, CIERZO], [...SANDBOX, '--data', data])
    const traded = await run(node, '.', node.path, TRADER, `http://127.0.0.1:${venue.httpPort}`)
    t.same(JSON.parse(traded), { held: 10 * (earlier + 1), offered: 20 * (earlier + 1) })
    await venue.stop(signal)
    const warnings = jsonLines(venue.log()).filter(({ level }) => level >= WARNING)
    t.same(warnings, [], 'no snapshot was passed over')
  })
}

t.test('every Node reads the same state from the snapshots and archive of all', async (t) => {
  t.match(await cierzo(newest, 'archive'), { segments: [{ firstBatch: 1 }] })
  const verdict = await cierzo(oldest, 'verify')
  t.match(verdict, { ok: true, snapshots: 3, replayed: verdict.batches })
  for (const node of [middle, newest]) t.same(await cierzo(node, 'verify'), verdict)
})
