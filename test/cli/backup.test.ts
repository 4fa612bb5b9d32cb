import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import t from 'tap'
import { backup } from '../../cli/backup.js'
import { openDataDirectory } from '../../cli/data-directory.js'
import { LmdbStore } from '../../persistence/lmdb-store.js'
import { CIERZO } from '../support/cli.js'
import { FixClient } from '../support/fix-client.js'
import { OrderFlow } from '../support/order-flow.js'
import { startSandbox } from '../support/server.js'
import { order, WsClient } from '../support/ws-client.js'

t.test('a backup under load, SIGTERM under load, and a restore', async (t) => {
  const root = t.testdir()
  const [data, out, restored] = ['data', 'backups/first', 'restored'].map((at) => join(root, at))
  const server = await startSandbox(t, '--data', data)
  mkdirSync(join(data, 'notes/old'), { recursive: true })
  writeFileSync(join(data, 'notes/old/one'), 'kept')
  const flow = new OrderFlow(t)
  await flow.start(server)
  await flow.progress(100)
  const screen = await WsClient.logOn(server.wsPort, 'SCREEN', { heartbeatSeconds: 300 })
  await screen.ask(order('rests', 'buy', 10, 29))
  const lastBefore = `o${flow.traders[0].acknowledged}`
  const command = [CIERZO, 'backup', '--data', data, '--out', out, '--json']
  const { lastBatch } = JSON.parse((await promisify(execFile)(process.execPath, command)).stdout)
  await flow.progress(100)
  t.same(readdirSync(join(root, 'backups')), ['first'])
  t.equal(readFileSync(join(out, 'notes/old/one'), 'utf8'), 'kept')

  await t.test('SIGTERM logs everyone out on both protocols, and drains', async (t) => {
    t.equal(await server.stop('SIGTERM'), 0)
    await flow.ended()
    t.same(
      flow.traders.map((trader) => trader.loggedOut),
      [true, true],
    )
    t.match((await screen.hear()).at(-1), /^loggedOut/)
    await flow.start(await startSandbox(t, '--data', data))
    await flow.progress(50)
    t.same(await flow.settle(), [])
  })

  await t.test('the copy is the start of the journal, and a venue runs on it', async (t) => {
    cpSync(out, restored, { recursive: true })
    const [original, copy] = [data, out].map((directory) => new LmdbStore(directory, 'read'))
    t.equal(copy.lastBatchNumber(), lastBatch)
    t.ok(original.lastBatchNumber() > lastBatch)
    t.same(copy.batch(lastBatch), original.batch(lastBatch))
    await Promise.all([original.close(), copy.close()])
    const { fixPort, wsPort } = await startSandbox(t, '--data', restored)
    const again = await WsClient.logOn(wsPort, 'SCREEN')
    t.equal((await again.ask({ cancel: { id: 'rests' } })).event.body, 'removed')
    const buyer = await FixClient.connect(fixPort, 'BUYER')
    await buyer.logon('141=Y')
    buyer.order(`11=${lastBefore}|55=GMES 2703|54=1|38=10|40=2|44=29`)
    let answer
    do answer = await buyer.next()
    while (answer[44] !== '29' && answer[150] !== '8')
    t.match(answer[58], /^duplicate_id/)
  })
})

t.test('a backup overwrites nothing, and leaves nothing if it fails', async (t) => {
  const root = t.testdir({ data: {}, taken: { file: 'mine' } })
  const [data, taken, out] = ['data', 'taken', 'copy'].map((name) => join(root, name))
  await t.rejects(backup({ data, out }), /is not a data directory/)
  const store = new LmdbStore(data, 'os')
  store.append(1, Buffer.alloc(20_000), [])
  await store.close()
  await t.rejects(backup({ data, out: taken }), /exists, and a backup overwrites nothing/)
  await t.rejects(backup({ data, out: join(data, 'a/b') }), /is inside the data directory/)
  truncateSync(join(data, 'journal.mdb'), 10_000)
  await t.rejects(backup({ data, out }), /No backup was made: .* is cut short/)
  t.same([readdirSync(root), readdirSync(taken)], [['data', 'taken'], ['file']])
})

t.test('no venue starts on what a killed backup left', async (t) => {
  const directory = t.testdir({ 'journal.mdb.unfinished': '' })
  const opening = openDataDirectory(directory, { durability: 'os', sandbox: true })
  await t.rejects(opening, /a backup that was never finished/)
})
