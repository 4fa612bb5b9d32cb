// What the offline commands print and write for programs, as seen in one run of each.
import assert from 'node:assert/strict'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { cierzo, jsonLines } from '../support/cli.js'

const DAYS = ['--from', '2026-12-01', '--to', '2027-01-31']
const TABLE_REPORTS = ['trades', 'prices', 'results', 'notifications', 'ccp']

function note(lines, subject, facts) {
  lines.set(subject, [...new Set([...(lines.get(subject) ?? []), ...facts])].sort())
}

function noteFields(lines, subject, value) {
  if (Array.isArray(value)) return value.forEach((item) => noteFields(lines, `${subject}[]`, item))
  if (value === null || typeof value !== 'object') return
  const present = Object.entries(value).filter(([, field]) => field !== null)
  const types = present.map(([name, field]) => `${name}:${typeof field}`)
  note(lines, subject, [...Object.keys(value).filter((name) => value[name] === null), ...types])
  for (const [name, field] of present) noteFields(lines, `${subject} ${name}`, field)
}

function noteRun(lines, command, ...args) {
  const { status, stdout, stderr } = cierzo(command, ...args, '--json')
  assert.equal(status, 0, stderr)
  for (const line of jsonLines(stdout)) {
    noteFields(lines, `cierzo ${command} gives${line.event ? ` ${line.event}` : ''}`, line)
  }
}

function noteReport(lines, kind, data, out) {
  noteRun(lines, 'report', kind, '--data', data, ...DAYS, '--out', out)
  for (const file of readdirSync(out).filter((name) => name.endsWith('.csv'))) {
    const [header] = readFileSync(join(out, file), 'utf8').trim().split(/\r?\n/)
    // A program may count columns, so their places are part of the record.
    const places = header.split(',').map((name, at) => `${name}:${at + 1}`)
    lines.set(`cierzo report ${kind} writes ${file.replace(/[-_]?\d[\d_-]*/g, '')}`, places)
  }
}

export function printed() {
  const lines = new Map()
  const folder = mkdtempSync(join(tmpdir(), 'cierzo-surface-'))
  const data = join(folder, 'data')
  try {
    cpSync('test/fixtures/format-1', data, { recursive: true })
    noteRun(lines, 'replay', 'examples/orders.csv')
    noteRun(lines, 'auction', 'examples/auction-book.csv', '--lot', '10')
    noteRun(lines, 'products', '--on', '2027-01-12')
    noteRun(lines, 'verify', '--data', data)
    noteRun(lines, 'backup', '--data', data, '--out', join(folder, 'copy'))
    noteRun(lines, 'archive', '--data', data)
    for (const kind of TABLE_REPORTS) noteReport(lines, kind, data, join(folder, kind))
    return lines
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
