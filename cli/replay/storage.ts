import { Market } from '../../core/market.js'
import type { BatchJournal } from '../../core/sequencer.js'
import type { SignerFiles } from '../../persistence/documents/signing.js'
import { checkRoomForSnapshot } from './heap.js'

export interface Storage {
  readonly market: Market
  readonly journal: BatchJournal
  /** Without it, whatever opens the market next would have to run every stored row again. */
  snapshot(): Promise<void> | void
  close(): Promise<void> | void
}

export function noStorage(): Storage {
  const journal = { recordCommand() {}, recordEvent() {}, commit: () => undefined }
  return { market: new Market(), journal, snapshot() {}, close() {} }
}

export async function openStorage(
  directory: string,
  kind: { readonly sandbox: boolean; readonly signer: SignerFiles | undefined },
  warn: (message: string) => void,
): Promise<Storage> {
  const { openDataDirectory } = await import('../data-directory.js')
  const { SnapshotFiles } = await import('../../persistence/snapshot/files.js')
  const { encodeSnapshot } = await import('../../persistence/snapshot/snapshot.js')
  const data = await openDataDirectory(directory, { durability: 'disk', ...kind })
  const { market, journal, warnings, close } = data
  for (const warning of warnings) warn(warning)
  const snapshot = async (): Promise<void> => {
    if (journal.isEmpty) return
    try {
      checkRoomForSnapshot()
      await new SnapshotFiles(directory).write(journal.head.batch, encodeSnapshot(journal, market))
    } catch (error) {
      const cause = (error as Error).message
      warn(`the market is stored, but with no snapshot it will be slow to open: ${cause}`)
    }
  }
  return { market, journal, snapshot, close }
}
