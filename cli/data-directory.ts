import type { Market } from '../core/market.js'
import { peopleOf } from '../core/members/change-requests.js'
import { lockDirectory } from '../persistence/directory-lock.js'
import { recordSigning, type SignerFiles } from '../persistence/documents/signing.js'
import type { Journal } from '../persistence/journal.js'
import { type Durability, LmdbStore } from '../persistence/lmdb-store.js'
import { People } from '../persistence/people.js'
import { recoverLatest } from '../persistence/snapshot/recover.js'
import { InputError } from '../proto/input-error.js'
import { ensureJournal, prepareDirectory } from './prepare-directory.js'

/** Lets a node of a cluster bring its store into line with the others. */
export type BeforeRecovery = (store: LmdbStore, directory: string) => Promise<void>

export interface DataDirectory {
  readonly directory: string
  readonly journal: Journal
  readonly market: Market
  readonly people: People
  /** For the log: the snapshots that recovery passed over, and why. */
  readonly warnings: readonly string[]
  close(): Promise<void>
}

function checkKind(directory: string, holdsSandbox: boolean, sandbox: boolean): void {
  if (holdsSandbox === sandbox) return
  const [held, asked] = sandbox ? ['a real market', 'a sandbox'] : ['a sandbox', 'a real market']
  throw new InputError(`${directory} holds ${held} for life, and cannot be opened as ${asked}.`)
}

export function knownPeople({ view }: Market): string[] {
  return [...view.agents.values()].flatMap((agent) => peopleOf(view, agent))
}

/** Claims the directory, making it if need be, and recovers its market. */
export async function openDataDirectory(
  directory: string,
  {
    durability,
    sandbox,
    signer,
    beforeRecovery,
  }: {
    readonly durability: Durability
    readonly sandbox: boolean
    readonly signer?: SignerFiles | undefined
    readonly beforeRecovery?: BeforeRecovery
  },
): Promise<DataDirectory> {
  await prepareDirectory(directory)
  const lock = await lockDirectory(directory)
  const store = await ensureJournal(directory)
    .then(() => new LmdbStore(directory, durability))
    .catch(async (error: unknown) => {
      await lock.release()
      throw error
    })
  const close = async (): Promise<void> => {
    await store.close()
    await lock.release()
  }
  try {
    await beforeRecovery?.(store, directory)
    const warnings: string[] = []
    const { journal, market } = recoverLatest(directory, store, {
      warn: (text) => warnings.push(text),
    })
    if (!journal.isEmpty) checkKind(directory, market.settings.sandbox, sandbox)
    await recordSigning(directory, { sandbox, files: signer })
    const people = new People(directory)
    await people.keepOnly(knownPeople(market))
    return { directory, journal, market, people, warnings, close }
  } catch (error) {
    await close()
    throw error
  }
}
