import { setTimeout } from 'node:timers/promises'
import t from 'tap'
import { LmdbStore } from '../../persistence/lmdb-store.js'

const large = (number) => Buffer.alloc(300_000, `batch ${number}`)
const page = (last) => ({ stream: 'a', last, bytes: Buffer.from(`to ${last}`) })

/** A store whose thread has started, and has stored batch 1. */
async function startedStore(directory, durability) {
  const store = new LmdbStore(directory, durability)
  for (;;) {
    const stored = store.appendInBackground(1, large(1), [])
    if (stored !== undefined) return stored.then(() => store)
    await setTimeout(10)
  }
}

for (const durability of ['disk', 'os']) {
  t.test(`large batches are stored in the background, with ${durability}`, async (t) => {
    const directory = t.testdir()
    const store = await startedStore(directory, durability)
    t.equal(store.appendInBackground(2, Buffer.from('small'), []), undefined)
    store.append(2, Buffer.from('small'), [])
    for (let number = 3; number <= 12; number++) {
      const record = large(number)
      const stored = store.appendInBackground(number, record, [page(number)])
      record.fill(0)
      if (number % 2 === 0) await stored
      t.ok(store.batch(number).equals(large(number)), 'a read waits for the batch')
      t.equal(String(store.indexPage('a', number)), `to ${number}`)
      await stored
    }
    await store.close()
    const reader = new LmdbStore(directory, 'read')
    t.equal(reader.lastBatchNumber(), 12)
    t.ok(reader.batch(12).equals(large(12)))
    await reader.close()
  })
}

t.test('a failure in the background is reported, and stores nothing', async (t) => {
  const store = await startedStore(t.testdir(), 'os')
  const stored = store.appendInBackground(1, large(2), [page(5)])
  t.equal(store.indexPage('a', 1), undefined)
  await t.rejects(stored, /already in the journal/)
  t.ok(store.batch(1).equals(large(1)))
  await store.close()
})
