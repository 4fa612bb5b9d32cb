import { Batch, BatchWriter } from '../format/batch.js'
import type { IndexPage, ReplicaStore, Store } from '../store.js'
import { Streams } from '../streams/streams.js'
import { decodeEntry, endsBatch, type Entry, type Head } from './entry.js'
import { type ReplicatedLog, ReplicationError } from './log.js'

export function tooFarBehind({ batch }: Pick<Head, 'batch'>): ReplicationError {
  return new ReplicationError(
    `This node is too far behind: its journal ends at batch ${batch}, and the cluster's stream ` +
      'does not hold what follows. Start it from a recent backup of the primary.',
  )
}

export function anotherMarket(): ReplicationError {
  return new ReplicationError(
    "This data directory holds another market than the cluster's stream, or another history of " +
      'it. Check cluster.stream, or start this node from a backup of the primary.',
  )
}

/**
 * Finds the store's place in the log, before the journal is recovered. A primary has one batch in
 * flight at most, so only the last can be unacknowledged: it is dropped if the log lacks it.
 * `beforeDrop` must remove whatever else rests on that batch, such as a snapshot.
 * Gives the position for a Standby.
 */
export async function rejoin(
  store: ReplicaStore,
  log: ReplicatedLog,
  beforeDrop: (batch: number) => void | Promise<void> = () => {},
): Promise<number> {
  const bounds = await log.bounds()
  if (bounds.last === 0) return 0
  const last = store.lastBatchNumber()
  const end = await entryAt(log, bounds.last)
  if (last > end.batch + 1) {
    if (checksumAt(store, end.batch) !== end.checksum || end.batch === 0) throw anotherMarket()
    throw new ReplicationError(
      `This journal ends at batch ${last}, but the cluster's stream at ${end.batch}: the stream ` +
        'has lost entries, or this node has run alone. Stop every node, give cluster.stream a ' +
        'new name, and start the node with the longest journal first.',
    )
  }
  for (const batch of last === 0 ? [0] : [last, last - 1]) {
    if (batch > end.batch) continue
    const position = await firstReaching(log, bounds, batch)
    const entry = await entryAt(log, position)
    if (entry.batch > batch) throw batch === last ? tooFarBehind({ batch }) : anotherMarket()
    if (entry.checksum !== checksumAt(store, batch)) continue
    if (batch < last) {
      await beforeDrop(last)
      store.dropLast(pagesOf(store, last))
    }
    return endsBatch(entry) ? position : position - 1
  }
  throw anotherMarket()
}

async function entryAt(log: ReplicatedLog, position: number): Promise<Entry> {
  const stored = (await log.read(position, 1)).at(0)
  if (stored === undefined) throw new Error(`Entry ${position} cannot be read.`)
  return decodeEntry(stored)
}

async function firstReaching(
  log: ReplicatedLog,
  bounds: { readonly first: number; readonly last: number },
  batch: number,
): Promise<number> {
  let [low, high] = [bounds.first, bounds.last]
  while (low < high) {
    const middle = Math.floor((low + high) / 2)
    if ((await entryAt(log, middle)).batch < batch) low = middle + 1
    else high = middle
  }
  return low
}

function checksumAt(store: Store, number: number): number | undefined {
  if (number === 0) return 0
  const record = store.batch(number)
  return record && new Batch(record).checksum
}

/** The index pages that were stored with that batch: those whose last run lies in it. */
function pagesOf(store: Store, number: number): IndexPage[] {
  const streams = new Streams(store, new BatchWriter())
  streams.restore(streams.load(number), number)
  return streams.names().flatMap((stream) => {
    const last = streams.get(stream).unstoredIndex.at(0)
    const bytes = last === undefined ? undefined : store.indexPage(stream, last)
    if (last === undefined || bytes === undefined) return []
    return bytes.readDoubleLE(bytes.length - 16) === number ? [{ stream, last, bytes }] : []
  })
}
