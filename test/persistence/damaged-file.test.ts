import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { open } from 'lmdb'
import t from 'tap'
import { openDataDirectory } from '../../cli/data-directory.js'
import { commitFault, pageFault } from '../../persistence/lmdb-file.js'
import { LmdbStore } from '../../persistence/lmdb-store.js'

const BATCHES = 120
const MODE = { durability: 'os', sandbox: true }
const record = (number) => Buffer.alloc(number % 20 === 0 ? 9000 : 300, number)

const source = t.testdir()
const writer = new LmdbStore(source, 'os')
for (let number = 1; number <= BATCHES; number++) writer.append(number, record(number), [])
await writer.close()
const sound = readFileSync(join(source, 'journal.mdb'))
const pageSize = sound.readUInt32LE(48)

/** The refusal, or `whole` if every batch is there at its length. Checksums guard the contents. */
async function outcome(directory, bytes, mode = 'os') {
  writeFileSync(join(directory, 'journal.mdb'), bytes)
  let store
  try {
    store = new LmdbStore(directory, mode)
  } catch (error) {
    await new Promise(setImmediate)
    return /journal\.mdb (.*)\. Keep the file/.exec(error.message)[1]
  }
  let whole = store.lastBatchNumber() === BATCHES
  for (let number = 1; number <= BATCHES; number++) {
    whole &&= store.batch(number)?.length === record(number).length
  }
  await store.close()
  return whole ? 'whole' : 'WRONG'
}

function changed(change) {
  const bytes = Buffer.from(sound)
  change(bytes)
  return bytes
}

t.test('an empty journal is not taken for a new one', async (t) => {
  t.equal(await outcome(t.testdir(), ''), 'is empty')
})

t.test('a foreign journal', async (t) => {
  const directory = t.testdir()
  t.equal(await outcome(directory, 'time,price\n'.repeat(2000)), 'is not an LMDB file')
  rmSync(join(directory, 'journal.mdb'))
  const other = open({ path: join(directory, 'journal.mdb'), overlappingSync: false })
  other.transactionSync(() => other.putSync('colour', 'blue'))
  await other.close()
  await t.rejects(openDataDirectory(directory, MODE), /not part of a journal/)
})

t.test('a truncated journal, at every page', async (t) => {
  const directory = t.testdir()
  for (const mode of ['os', 'read']) {
    const seen = new Set([await outcome(directory, sound, mode)])
    for (let size = 100; size < sound.length; size += pageSize) {
      seen.add(await outcome(directory, sound.subarray(0, size), mode))
    }
    t.same([...seen], ['whole', 'is cut short'])
  }
})

t.test('a damaged journal, at every page', async (t) => {
  const directory = t.testdir()
  const seen = new Set()
  for (let at = 0; at < sound.length; at += pageSize) {
    for (const [filler, from] of [
      [0, 0],
      [0xff, 0],
      [0x5a, 24],
    ]) {
      const bytes = changed((bytes) => bytes.fill(filler, at + from, at + pageSize))
      seen.add((await outcome(directory, bytes)).replace(/\d+/, 'N'))
    }
  }
  t.ok(seen.has('is damaged at page N'))
  t.notOk(seen.has('WRONG'))
})

t.test('a damaged header does not take the journal back a commit', async (t) => {
  const [newer] = [152, pageSize + 152].sort((a, b) => sound[b] - sound[a])
  const bytes = changed((bytes) => (bytes[newer] = 3))
  t.equal(await outcome(t.testdir(), bytes), 'has a damaged header')
})

t.test('a damaged key does not hide the last batch', async (t) => {
  const key = Buffer.from([0xf0, 0, 0, 0, 0, 0, BATCHES])
  const directory = t.testdir()
  for (const prefix of [0x70, 0xf1]) {
    const bytes = changed((bytes) => {
      for (let at; (at = bytes.indexOf(key)) >= 0;) bytes[at] = prefix
    })
    t.match(await outcome(directory, bytes), /damaged at page|not part of a journal/)
  }
})

t.test('a missing journal beside other data', async (t) => {
  for (const name of ['people', 'snapshots', 'archive', 'journal.mdb-lock']) {
    await t.test(name, (t) =>
      t.rejects(openDataDirectory(t.testdir({ [name]: '' }), MODE), {
        message: `has ${name} but no journal.mdb`,
      }),
    )
  }
})

t.test('a newer format', async (t) => {
  const directory = t.testdir()
  const store = new LmdbStore(directory, 'os')
  store.append(1, Buffer.from([99, ...Array(31).fill(0)]), [])
  await store.close()
  await t.rejects(openDataDirectory(directory, MODE), /has format 99, and this version of Cierzo/)
})

t.test('a damaged claim', async (t) => {
  const directory = t.testdir({ 'owner.mdb': 'x'.repeat(9000) })
  await t.rejects(openDataDirectory(directory, MODE), /owner.mdb is not an LMDB file.*delete it/)
})

t.test('a kill while the journal is being made', async (t) => {
  const data = await openDataDirectory(t.testdir({ 'journal.mdb.new': 'half' }), MODE)
  t.ok(data.journal.isEmpty)
  await data.close()
})

t.test('a sound file is never refused, whatever has been added and removed', async (t) => {
  const path = join(t.testdir(), 'journal.mdb')
  const database = open({ path, keyEncoding: 'binary', noSync: true, overlappingSync: false })
  const key = (number) => Buffer.from([0xf0, 0, 0, 0, 0, number >> 8, number & 255])
  const faults = new Set()
  for (let round = 0, first = 0, next = 0; round < 120; round++) {
    database.transactionSync(() => {
      for (let count = (round * 37) % 200; count > 0; count--)
        database.putSync(key(next), record(next++))
      if (round % 3 === 0)
        for (let count = round % 50; count > 0; count--) database.removeSync(key(--next))
      if (round % 25 === 0) while (first < next - 5) database.removeSync(key(first++))
    })
    faults.add(commitFault(path) ?? pageFault(path, Infinity))
  }
  await database.close()
  t.same([...faults], [undefined])
})
