import { randomUUID } from 'node:crypto'
import { readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { makeDirectory, syncPath } from './sync-path.js'

export interface Person {
  readonly name: string
  readonly position?: string | undefined
  readonly email?: string | undefined
  readonly phone?: string | undefined
}

/** Where the nodes of a cluster leave people for each other. */
export interface SharedPeople {
  ids(): Promise<string[]>
  put(id: string, text: string): Promise<void>
  get(id: string): Promise<string | undefined>
  erase(id: string): Promise<void>
}

/**
 * Personal data, which must be erasable (Rules §11) and so stay out of the journal. Each person is
 * a file: a database would keep what is deleted in its free pages.
 */
export class People {
  private readonly directory: string
  private shared: SharedPeople | undefined

  constructor(dataDirectory: string) {
    this.directory = join(dataDirectory, 'people')
  }

  /** Gives the new id once the person is on disk. */
  async add(person: Person): Promise<string> {
    const id = randomUUID()
    await this.write(id, JSON.stringify(person))
    await this.shared?.put(id, JSON.stringify(person))
    return id
  }

  /** For a standby: fetches whoever it lacks of those people, and erases everyone else. */
  async copyFrom(shared: SharedPeople, ids: readonly string[]): Promise<void> {
    for (const id of ids) {
      // A copy that a crash cut short is fetched again.
      if (await this.find(id).catch(() => undefined)) continue
      const text = await shared.get(id)
      if (text !== undefined) await this.write(id, text)
    }
    await this.keepOnly(ids)
  }

  /** For a primary: makes both stores hold just those people, and keeps them alike from now on. */
  async share(shared: SharedPeople, ids: readonly string[]): Promise<void> {
    await this.copyFrom(shared, ids)
    const unwanted = new Set(await shared.ids())
    for (const id of ids) {
      const unshared = unwanted.delete(id) ? undefined : await this.find(id)
      if (unshared !== undefined) await shared.put(id, JSON.stringify(unshared))
    }
    for (const id of unwanted) await shared.erase(id)
    this.shared = shared
  }

  private async write(id: string, text: string): Promise<void> {
    await makeDirectory(this.directory)
    await writeFile(this.pathOf(id), text, { mode: 0o600, flush: true })
    await syncPath(this.directory)
  }

  async find(id: string): Promise<Person | undefined> {
    const text = await readFile(this.pathOf(id), 'utf8').catch(ignoreAbsence)
    return text === undefined ? undefined : (JSON.parse(text) as Person)
  }

  async erase(ids: readonly string[]): Promise<void> {
    for (const id of ids) await rm(this.pathOf(id), { force: true })
    if (ids.length > 0) await syncPath(this.directory).catch(ignoreAbsence)
    for (const id of ids) await this.shared?.erase(id)
  }

  /** Erases whoever a crash left on disk with no mention in the market. */
  async keepOnly(ids: readonly string[]): Promise<void> {
    const wanted = new Set(ids)
    const names = (await readdir(this.directory).catch(ignoreAbsence)) ?? []
    const stored = names.filter((name) => name.endsWith('.json')).map((name) => name.slice(0, -5))
    await this.erase(stored.filter((id) => !wanted.has(id)))
  }

  private pathOf(id: string): string {
    return join(this.directory, `${id}.json`)
  }
}

function ignoreAbsence(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error
}
