import t from 'tap'
import { LmdbStore } from '../../persistence/lmdb-store.js'

const page = (stream, last) => ({ stream, last, bytes: Buffer.from(`${stream} to ${last}`) })

for (const durability of ['disk', 'os']) {
  t.test(`batches and index pages outlast the store, with ${durability}`, async (t) => {
    const directory = t.testdir()
    const writer = new LmdbStore(directory, durability)
    t.equal(writer.lastBatchNumber(), 0)
    for (let number = 1; number <= 300; number++) {
      writer.append(number, Buffer.from(`batch ${number}`), [
        page('a', 10 * number),
        page('ab', number),
      ])
    }
    await writer.close()
    const reader = new LmdbStore(directory, 'read')
    t.equal(reader.lastBatchNumber(), 300)
    t.equal(String(reader.batch(256)), 'batch 256')
    t.equal(String(reader.indexPage('a', 2551)), 'a to 2560')
    t.equal(reader.indexPage('ab', 301), undefined)
    await reader.close()
  })
}

t.test('an error halfway through a commit stores none of it', async (t) => {
  const store = new LmdbStore(t.testdir(), 'os')
  store.append(1, Buffer.from('first'), [])
  t.throws(() => store.append(1, Buffer.from('second'), [page('a', 5)]), /already in the journal/)
  t.equal(String(store.batch(1)), 'first')
  t.equal(store.indexPage('a', 1), undefined)
  await store.close()
})
