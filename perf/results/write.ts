import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Run, runSchema } from './format.js'

/** Writes a run's files into the directory, which it creates, and returns their paths. */
export function writeResults(run: Run, directory: string): string[] {
  const path = join(directory, 'results.json')
  mkdirSync(directory, { recursive: true })
  writeFileSync(path, `${JSON.stringify(runSchema.parse(run), undefined, 2)}\n`)
  return [path]
}
