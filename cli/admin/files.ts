import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { fileAnswer } from '../../gateway/api/file-answer.js'
import { MAX_FILE_BYTES } from '../../gateway/api/upload/uploads.js'
import { InputError } from '../../proto/input-error.js'

const FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
}

export function readUserFile(file: string): Buffer {
  try {
    if (statSync(file).size > MAX_FILE_BYTES) throw new Error('it is larger than 16 MiB')
    return readFileSync(file)
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new InputError(`cannot read ${file}: ${FAULTS[code] ?? message}`)
  }
}

/** Saves a file that the venue gave, and gives its path. */
export function saveFile(answer: unknown, out: string | undefined): string {
  const { name, text } = fileAnswer.parse(answer)
  const path = out ?? name
  try {
    writeFileSync(path, text)
    return path
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new InputError(`cannot write ${path}: ${FAULTS[code] ?? message}`)
  }
}

/** The file's first line. */
export function readPasswordFile(file: string): string {
  return new TextDecoder().decode(readUserFile(file)).split(/\r?\n/)[0]
}
