import { mkdir, open } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'

/** Puts a file's bytes, or a directory's names, on disk. */
export async function syncPath(path: string): Promise<void> {
  const handle = await open(path, 'r')
  await handle.sync().finally(() => handle.close())
}

/** Makes a directory and its parents for their owner's eyes only, to outlast a power cut. */
export async function makeDirectory(directory: string): Promise<void> {
  const path = resolve(directory)
  const first = await mkdir(path, { recursive: true, mode: 0o700 })
  if (first === undefined) return
  for (let made = path; made.length >= first.length; made = dirname(made)) {
    await syncPath(dirname(made))
  }
}
