import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { printable } from '../../cli/table.js'
import { InputError } from '../../proto/input-error.js'
import { RESULTS_VERSION, type Run, runSchema } from './format.js'
import { decode, histogramsOf } from './histograms.js'

export const RESULTS_FILE = 'results.json'

/** Reads a result file, or the one in a directory. */
export function readResults(source: string): Run {
  const path = isDirectory(source) ? join(source, RESULTS_FILE) : source
  try {
    return parseRun(readJson(path))
  } catch (error) {
    throw new InputError(printable(`${path}: ${(error as Error).message}`), { cause: error })
  }
}

export function isDirectory(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false
}

function readJson(path: string): unknown {
  if (!statSync(path, { throwIfNoEntry: false })) throw new Error('there is no such file')
  const bytes = readFileSync(path)
  // PowerShell's redirection writes UTF-16. The decoder drops a byte order mark.
  const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes)
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new Error(`not JSON (${(error as Error).message})`, { cause: error })
  }
}

function parseRun(json: unknown): Run {
  const version = (json as { version?: unknown } | null)?.version
  if (typeof version === 'number' && version > RESULTS_VERSION) {
    throw new Error(`its format is version ${version}, which needs a newer Cierzo`)
  }
  const parsed = runSchema.safeParse(json)
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues
    throw new Error(`not a result file (${path.join('.') || 'top level'}: ${message})`)
  }
  checkHistograms(parsed.data)
  return parsed.data
}

function checkHistograms({ rows }: Run): void {
  for (const { id, measurements } of rows) {
    for (const measured of measurements) {
      try {
        for (const encoded of histogramsOf(measured)) decode(encoded)
      } catch (error) {
        throw new Error(`a histogram of "${measured.name}" in ${id} is damaged`, { cause: error })
      }
    }
  }
}
