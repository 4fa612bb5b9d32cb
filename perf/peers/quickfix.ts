import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { HOUR } from '../../core/units.js'
import { BenchError } from '../bench-error.js'

const CHECKOUT = fileURLToPath(new URL('../../..', import.meta.url))
const CACHE = join(CHECKOUT, 'node_modules/.cache/cierzo')
/** QuickFIX's headers have exception specifications, which C++17 removed. */
const FLAGS = ['-std=c++14', '-O2', '-Wno-deprecated', '-lquickfix', '-lpthread']

type Settings = Readonly<Record<string, string | number>>

/** Builds a QuickFIX program from a path in the checkout, unless it is cached. Gives its path. */
export function compileQuickfix(path: string): string {
  const source = join(CHECKOUT, path)
  const hash = createHash('sha256').update(readFileSync(source)).update(FLAGS.join()).digest('hex')
  const program = join(CACHE, `${basename(path, '.cpp')}-${hash.slice(0, 12)}`)
  if (existsSync(program)) return program

  mkdirSync(CACHE, { recursive: true })
  // Another process may be building the same program, and must never run half of it.
  const partial = `${program}.${process.pid}`
  const build = spawnSync('g++', [source, '-o', partial, ...FLAGS], { encoding: 'utf8' })
  if (build.status !== 0) {
    const cause = build.error?.message ?? build.stderr
    throw new BenchError(`Cannot build ${path}, which needs g++ and libquickfix-dev:\n${cause}`)
  }
  renameSync(partial, program)
  return program
}

/** Writes the settings of FIX 4.4 sessions whose file store is `directory`. Gives their path. */
export function writeQuickfixSettings(directory: string, sessions: readonly Settings[]): string {
  // QuickFIX resets its sessions once a day, which must not fall within a run.
  const dayStart = new Date(Date.now() - HOUR).toISOString().slice(11, 19)
  const defaults = {
    BeginString: 'FIX.4.4',
    FileStorePath: directory,
    StartTime: dayStart,
    EndTime: dayStart,
    SocketNodelay: 'Y',
    // An initiator looks for this one among the defaults only.
    ReconnectInterval: 3600,
  }
  const sections = sessions.map((session) => section('SESSION', session))
  const path = join(directory, 'quickfix.cfg')
  writeFileSync(path, [section('DEFAULT', defaults), ...sections].join(''))
  return path
}

function section(name: string, settings: Settings): string {
  const lines = Object.entries(settings).map(([key, value]) => `${key}=${value}\n`)
  return `[${name}]\n${lines.join('')}`
}
