import { readFileSync, renameSync, truncateSync, writeFileSync } from 'node:fs'
import { crc32 } from 'node:zlib'
import t from 'tap'
import { THE_VENUE } from '../../core/operations/operation.js'
import { archiveBatches } from '../../persistence/archive/move.js'
import { Journal } from '../../persistence/journal.js'
import { LmdbStore } from '../../persistence/lmdb-store.js'
import { MemoryStore } from '../support/memory-store.js'
import { SnapshotFiles } from '../../persistence/snapshot/files.js'
import { recoverLatest } from '../../persistence/snapshot/recover.js'
import { encodeSnapshot, stateDigest } from '../../persistence/snapshot/snapshot.js'
import { Lull } from '../../persistence/snapshot/lull.js'
import { Snapshotter } from '../../persistence/snapshot/snapshotter.js'
import { verifyDirectory } from '../../persistence/verify.js'
import { storedVenue } from '../support/stored-venue.js'

function venueFor(t) {
  const venue = storedVenue(t.testdir())
  t.teardown(() => venue.store.close())
  return venue
}

function restart({ directory, store }) {
  const warnings = []
  const recovered = recoverLatest(directory, store, { warn: (text) => warnings.push(text) })
  return { ...recovered, warnings, digest: stateDigest(recovered.market) }
}

function flipByte(path, at) {
  const bytes = readFileSync(path)
  bytes[at] ^= 1
  writeFileSync(path, bytes)
}

/** Copies a journal with some records changed, and makes the checksums fit again. */
function rewrite(from, to, change) {
  for (let number = 1, checksum = 0; number <= from.lastBatchNumber(); number++) {
    const record = Buffer.from(from.batch(number))
    change(record, number)
    record.writeUInt32LE((checksum = crc32(record.subarray(8), checksum)), 4)
    to.append(number, record, [])
  }
  return to
}

t.test('a damaged snapshot gives way to an older one, and then to a full replay', async (t) => {
  const venue = venueFor(t)
  venue.trade(3)
  const older = await venue.snapshot()
  venue.trade(3)
  const newer = await venue.snapshot()
  venue.trade()
  const digest = stateDigest(venue.market)
  const replayed = () => restart(venue).journal.bytesHandled
  t.equal(replayed(), venue.store.batch(8).length, 'only the tail is replayed')
  flipByte(newer, 40)
  t.match(restart(venue), { digest, warnings: [/07\.snapshot is passed over.*checksum/] })
  t.ok(replayed() < venue.journal.bytesHandled)
  t.match(verifyDirectory(venue.directory, venue.store), { ok: false, batch: 7, fault: /checksum/ })
  truncateSync(older, 5)
  t.match(restart(venue), { digest, warnings: [/checksum/, /cut short/] })
  t.equal(replayed(), venue.journal.bytesHandled)
})

t.test('a journal that ends before its snapshot is refused', async (t) => {
  const venue = venueFor(t)
  venue.trade(2)
  await venue.snapshot()
  venue.store.dropLast([])
  t.throws(() => restart(venue), /ends at batch 2.*lost acknowledged/)
  t.match(verifyDirectory(venue.directory, venue.store), { ok: false, batch: 3 })
})

t.test('a worker takes snapshots, no further than is acknowledged, and keeps three', async (t) => {
  const venue = venueFor(t)
  const log = { info() {}, warn: (fields, message) => t.fail(message, fields) }
  const snapshotter = new Snapshotter(venue, log, 1)
  const files = new SnapshotFiles(venue.directory)
  for (let count = 0; count < 3; count++) await (venue.trade(), venue.snapshot())
  venue.trade(2)
  venue.streams.firstUnacknowledged = 6
  await snapshotter.takeIfDue(true)
  t.same(files.list(), [3, 4, 5])
  t.equal(snapshotter.takeIfDue(true), undefined, 'none is due until the journal has grown')
  venue.streams.firstUnacknowledged = Infinity
  snapshotter.start()
  await snapshotter.close()
  t.same(files.list(), [4, 5, 6], 'a clean stop takes one')
  t.match(verifyDirectory(venue.directory, venue.store), { ok: true, batches: 6, snapshots: 3 })
})

t.test('in a rush a snapshot waits, but not for ever', async (t) => {
  const venue = venueFor(t)
  const log = { info() {}, warn: (fields, message) => t.fail(message, fields) }
  const every = venue.journal.bytesHandled
  const snapshotter = new Snapshotter(venue, log, every)
  while (venue.journal.bytesHandled < 16 * every) {
    if (snapshotter.takeIfDue(false) !== undefined) t.fail('it was taken early')
    venue.trade()
  }
  await snapshotter.takeIfDue(false)
  t.same(new SnapshotFiles(venue.directory).list(), [venue.journal.head.batch])
})

t.test('a lull is five seconds in which the thread is mostly idle', async (t) => {
  const used = { active: 0, idle: 0, utilization: 0 }
  const lull = new Lull(() => ({ ...used }))
  const second = (active) => {
    used.active += active
    used.idle += 1000 - active
    return lull.holds() ? 'L' : '-'
  }
  t.equal([0, 400, 0, 0, 0, 0, 600, 0, 0, 0, 0, 0].map(second).join(''), '----LL-----L')
})

const underOlderRules = (record) => record.writeInt32LE(0, 8)
/** Changes an order's id in the events of a batch, and not in its command. */
const forge = (record) => record.write('a9', record.indexOf('a2', 16 + record.readInt32LE(16)))

t.test("an earlier release's tail is replayed, unless it would give other events", async (t) => {
  const venue = venueFor(t)
  venue.trade(3)
  const { market } = Journal.recover(rewrite(venue.store, new MemoryStore(), underOlderRules))
  t.equal(stateDigest(market), stateDigest(venue.market))
  const changed = rewrite(venue.store, new MemoryStore(), (record, number) => {
    underOlderRules(record)
    if (number === 3) forge(record)
  })
  t.throws(() => Journal.recover(changed), /Batch 3 .* rules version 0.*stop it cleanly/)
})

t.test("verify replays an earlier release's directory from its latest snapshot", async (t) => {
  const root = t.testdir({ first: {}, second: {} })
  const venue = storedVenue(`${root}/first`)
  venue.trade(4)
  const directory = `${root}/second`
  const store = rewrite(venue.store, new LmdbStore(directory, 'os'), underOlderRules)
  t.match(verifyDirectory(directory, store), { ok: true, batches: 5, replayed: 5 })
  for (const upTo of [2, 3]) {
    const { journal, market } = Journal.recover(store, { upTo })
    // As if a later release kept a field that this snapshot lacks.
    market.view.lastCall++
    await new SnapshotFiles(directory).write(upTo, encodeSnapshot(journal, market))
  }
  t.match(verifyDirectory(directory, store), { ok: true, batches: 5, replayed: 2, snapshots: 2 })
  await Promise.all([venue.store.close(), store.close()])
})

t.test('what a later release wrote is refused, never passed over', async (t) => {
  const { store, market } = venueFor(t)
  const newer = rewrite(store, new MemoryStore(), (record) => record.writeInt32LE(999, 8))
  t.throws(() => Journal.recover(newer), /Batch 1 .* newer rules, version 999/)
  t.throws(() => market.apply({ type: 'novel' }, market.time), /no such command: .*novel/)
  const operation = { type: 'operation', name: 'novel', input: {}, by: THE_VENUE }
  t.throws(() => market.apply(operation, market.time), /no operation novel/)
})

t.test('verify names a snapshot or an event that a replay does not give', async (t) => {
  const root = t.testdir({ first: {}, second: {} })
  const venue = storedVenue(`${root}/first`)
  venue.trade(3)
  venue.market.view.lastTrade++
  await venue.snapshot()
  const fault = /04\.snapshot differs from a replay up to batch 4, in its market/
  t.match(verifyDirectory(venue.directory, venue.store), { ok: false, batch: 4, fault })
  const forged = rewrite(venue.store, new LmdbStore(`${root}/second`, 'os'), (record, number) => {
    if (number === 3) forge(record)
  })
  t.match(verifyDirectory(`${root}/second`, forged), { batch: 3, fault: /from its entry 2\./ })
  await Promise.all([venue.store.close(), forged.close()])
})

t.test('archived batches are still read, and a restart needs none of them', async (t) => {
  const venue = venueFor(t)
  const { directory, store } = venue
  venue.streams.get('rights').keep('first')
  venue.streams.get('rights').keep('second')
  venue.trade(300)
  t.same(await archiveBatches(directory, store), [], 'nothing leaves before there is a snapshot')
  await venue.snapshot()
  venue.trade()
  const trades = venue.journal.trades.read(1, 301)
  t.same(await archiveBatches(directory, store, 0), [], 'nor what is too recent')
  const [segment] = await archiveBatches(directory, store)
  t.match(segment, { first: 1, last: 300 })
  t.equal(store.firstBatchNumber(), 301)
  t.same(restart(venue).journal.trades.read(1, 301), trades)
  t.match(verifyDirectory(directory, store), { ok: true, batches: 302, replayed: 302 })

  renameSync(segment.path, `${directory}/away`)
  const { journal, digest } = restart(venue)
  t.equal(digest, stateDigest(venue.market))
  t.equal(journal.streams.get('rights').kept, 'second')
  t.throws(() => journal.trades.find(1), /Batch 2 is missing.*moved away, put it back/)
  t.match(verifyDirectory(directory, store), { ok: false, batch: 1, fault: /put it back/ })
  renameSync(`${directory}/away`, segment.path)
  t.same(journal.trades.find(1), trades[0])
  flipByte(segment.path, 9)
  store.batch(300)
  t.match(verifyDirectory(directory, store), { ok: false, fault: /segment fails its checksum/ })
})
