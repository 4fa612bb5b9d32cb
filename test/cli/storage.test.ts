import { rmSync, writeFileSync } from 'node:fs'
import t from 'tap'
import { SnapshotFiles } from '../../persistence/snapshot/files.js'
import { cierzo } from '../support/cli.js'
import { startSandbox } from '../support/server.js'
import { storedVenue } from '../support/stored-venue.js'

t.test('archive and verify beside a running venue, and a snapshot at its stop', async (t) => {
  const data = t.testdir()
  const venue = storedVenue(data)
  venue.trade(20)
  await venue.snapshot()
  venue.trade()
  const damaged = await venue.snapshot()
  await venue.store.close()
  writeFileSync(damaged, 'nothing of use at all')

  const server = await startSandbox(t, '--data', data)
  const archived = cierzo('archive', '--data', data, '--json')
  t.match(JSON.parse(archived.stdout), { segments: [{ firstBatch: 1, lastBatch: 20 }] })
  t.match(cierzo('verify', '--data', data), { status: 1, stderr: /22\.snapshot: .*not a snapshot/ })
  t.equal(await server.stop(), 0)
  t.match(server.log(), /22\.snapshot is passed over/)

  const files = new SnapshotFiles(data)
  rmSync(damaged)
  const verdict = JSON.parse(cierzo('verify', '--data', data, '--json').stdout)
  t.match(verdict, { ok: true, snapshots: 2, batches: files.list().at(-1) })
})
