import { mkdirSync } from 'node:fs'
import type { Market } from '../core/market.js'
import { peopleOf } from '../core/members/change-requests.js'
import { lockDirectory } from '../persistence/directory-lock.js'
import { Journal } from '../persistence/journal.js'
import { type Durability, LmdbStore } from '../persistence/lmdb-store.js'
import { People } from '../persistence/people.js'
import { InputError } from '../proto/input-error.js'

export interface DataDirectory {
  readonly directory: string
  readonly journal: Journal
  readonly market: Market
  readonly people: People
  close(): Promise<void>
}

function create(directory: string): void {
  try {
    // The journal holds every agent's orders, so it is for its owner's eyes only.
    mkdirSync(directory, { recursive: true, mode: 0o700 })
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    const cause = code === 'EEXIST' || code === 'ENOTDIR' ? 'a file is in the way' : code
    throw new InputError(`${directory} cannot be a data directory: ${cause}.`)
  }
}

function checkKind(directory: string, holdsSandbox: boolean, sandbox: boolean): void {
  if (holdsSandbox === sandbox) return
  const [held, asked] = sandbox ? ['a real market', 'a sandbox'] : ['a sandbox', 'a real market']
  throw new InputError(`${directory} holds ${held} for life, and cannot be opened as ${asked}.`)
}

/** Claims the directory, making it if need be, and recovers its market. */
export async function openDataDirectory(
  directory: string,
  { durability, sandbox }: { readonly durability: Durability; readonly sandbox: boolean },
): Promise<DataDirectory> {
  create(directory)
  const lock = await lockDirectory(directory)
  const store = new LmdbStore(directory, durability)
  const close = async (): Promise<void> => {
    await store.close()
    await lock.release()
  }
  try {
    const { journal, market } = Journal.recover(store)
    if (!journal.isEmpty) checkKind(directory, market.settings.sandbox, sandbox)
    const people = new People(directory)
    const agents = [...market.view.agents.values()]
    await people.keepOnly(agents.flatMap((agent) => peopleOf(market.view, agent)))
    return { directory, journal, market, people, close }
  } catch (error) {
    await close()
    throw error
  }
}
