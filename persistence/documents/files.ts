import { randomUUID } from 'node:crypto'
import { link, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { makeDirectory, syncPath } from '../sync-path.js'

export function documentPath(data: string, ...names: string[]): string {
  return join(data, 'documents', ...names)
}

export async function readIfThere(path: string): Promise<string | undefined> {
  try {
    return await readFile(path, 'utf8')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw error
  }
}

/** The text is whole and on disk before `name` gives it its place. */
async function publish(path: string, text: string, name: typeof link): Promise<void> {
  await makeDirectory(dirname(path))
  const draft = `${path}.${randomUUID()}.part`
  try {
    await writeFile(draft, text, { mode: 0o600, flush: true })
    await name(draft, path)
  } finally {
    await rm(draft, { force: true })
  }
  await syncPath(dirname(path))
}

export async function replaceFile(path: string, text: string): Promise<void> {
  if ((await readIfThere(path)) !== text) await publish(path, text, rename)
}

/** Gives the file, making it if need be. Of two that race, the first to link it wins for both. */
export async function storeOnce(
  path: string,
  make: () => string | Promise<string>,
): Promise<string> {
  const stored = await readIfThere(path)
  if (stored !== undefined) return stored
  await publish(path, await make(), (draft) =>
    link(draft, path).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'EEXIST') throw error
    }),
  )
  return readFile(path, 'utf8')
}
