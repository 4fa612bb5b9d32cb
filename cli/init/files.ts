import { lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { InputError } from '../../proto/input-error.js'
import { Authority, type Identity } from './authority.js'

export interface NewFile {
  readonly path: string
  readonly text: string
  readonly isSecret: boolean
}

/** `stem` with .crt for the certificate, and with .key for the key. */
export function identityFiles(stem: string, { certificate, key }: Identity): NewFile[] {
  return [
    { path: `${stem}.crt`, text: certificate, isSecret: false },
    { path: `${stem}.key`, text: key, isSecret: true },
  ]
}

export async function readAuthority(directory: string): Promise<Authority> {
  const read = (name: string): string => readFileSync(join(directory, 'tls', name), 'utf8')
  try {
    return await Authority.open({ certificate: read('ca.crt'), key: read('ca.key') })
  } catch (error) {
    const cause = (error as Error).message
    throw new InputError(`${directory} has no usable authority from "cierzo init": ${cause}`)
  }
}

/** Writes all the files or none, and never over one that exists. */
export function writeNewFiles(files: readonly NewFile[]): void {
  const written: string[] = []
  try {
    const taken = files.find(({ path }) => lstatSync(path, { throwIfNoEntry: false }))
    if (taken !== undefined) throw new Error(`${taken.path} already exists`)
    for (const { path, text, isSecret } of files) {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 })
      writeFileSync(path, text, { flag: 'wx', mode: isSecret ? 0o600 : 0o644, flush: true })
      written.push(path)
    }
  } catch (error) {
    for (const path of written) rmSync(path)
    throw new InputError(`Nothing was written: ${(error as Error).message}.`)
  }
}
