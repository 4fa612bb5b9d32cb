import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Run, runSchema } from './format.js'
import { formatHlog } from './hlog.js'
import { formatHeadline } from './html/headline.js'
import { formatPage } from './html/page.js'
import { RESULTS_FILE } from './read.js'

/** Writes a run and its reports into the directory, which it creates, and returns their paths. */
export function writeResults(run: Run, directory: string, headlineRow?: string): string[] {
  // The measurements go first: the rest can be made again from them.
  const json = `${JSON.stringify(runSchema.parse(run), undefined, 2)}\n`
  return [write(directory, RESULTS_FILE, json), ...writeReports(run, directory, headlineRow)]
}

export function writeReports(run: Run, directory: string, headlineRow?: string): string[] {
  const headline = formatHeadline(run, headlineRow)
  return [
    write(directory, 'report.html', formatPage(run)),
    write(directory, 'latency.hlog', formatHlog(run)),
    ...(headline === undefined ? [] : [write(directory, 'headline.svg', headline)]),
  ]
}

function write(directory: string, name: string, text: string): string {
  const path = join(directory, name)
  mkdirSync(directory, { recursive: true })
  writeFileSync(path, text)
  return path
}
