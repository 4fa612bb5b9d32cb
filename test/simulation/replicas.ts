import { Journal } from '../../persistence/journal.js'
import { decodeSnapshot, digestOf, stateDigest } from '../../persistence/snapshot/snapshot.js'
import { Violation } from './world.js'

export const AGREE = 'replicas agree'
export const REPLAYS = 'the journal replays'

/** Runs a recovery, which must succeed. */
export function mustReplay(recover) {
  try {
    return recover()
  } catch (error) {
    throw new Violation(REPLAYS, error.message)
  }
}

/**
 * Every disk holds the same batches up to `last`, and every snapshot that any machine took holds
 * the state that a replay from the first batch has at that point.
 */
export function auditReplicas(disks, last) {
  for (let number = 1; number <= last; number++) {
    const [first, ...others] = disks.map((disk) => disk.batch(number))
    if (others.every((record) => record?.equals(first))) continue
    throw new Violation(AGREE, `the disks differ at batch ${number}`)
  }
  const { journal, market } = Journal.recover(disks[0], { upTo: 0 })
  const snapshots = disks.flatMap((disk) => disk.snapshots).filter(({ batch }) => batch <= last)
  for (const { batch, bytes } of snapshots.sort((first, second) => first.batch - second.batch)) {
    mustReplay(() => journal.replayUpTo(batch, market))
    const snapshot = decodeSnapshot(bytes)
    const sameStreams = digestOf(snapshot.streams) === digestOf(journal.checkpoint().streams)
    if (sameStreams && stateDigest(snapshot.market) === stateDigest(market)) continue
    const part = sameStreams ? 'market' : 'streams'
    throw new Violation(AGREE, `the snapshot of batch ${batch} and a replay differ in the ${part}`)
  }
  mustReplay(() => journal.replayUpTo(last, market))
}
