import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, symlinkSync } from 'node:fs'
import { delimiter, dirname, join, resolve } from 'node:path'
import { promisify } from 'node:util'

const MAJORS = [20, 22, 24]
const CACHE = resolve('node_modules/.cache/cierzo')
const execute = promisify(execFile)

async function describe(path) {
  const { stdout } = await execute(path, ['--version']).catch(({ message }) => {
    throw new Error(`${path} is not a Node that runs: ${message}`)
  })
  const version = stdout.trim().slice(1)
  return { path, version, major: Number.parseInt(version) }
}

async function fromCondaForge(major) {
  const link = join(CACHE, `node-${major}`)
  if (!existsSync(link)) {
    mkdirSync(CACHE, { recursive: true })
    // Another test may be at the same work. An environment cannot be moved, so a link marks it whole.
    const prefix = join(mkdtempSync(`${link}-`), 'environment')
    const flags = ['--yes', '--quiet', '--override-channels', '--channel', 'conda-forge']
    await execute('micromamba', ['create', ...flags, '--prefix', prefix, `nodejs=${major}`]).catch(
      ({ code, message }) => {
        throw new Error(
          `This test needs Node ${major}. Name its executable in CIERZO_NODES (paths separated ` +
            `by "${delimiter}"), or let micromamba fetch it. ` +
            (code === 'ENOENT' ? 'There is no micromamba on the PATH.' : message),
        )
      },
    )
    if (!existsSync(link)) symlinkSync(prefix, link)
  }
  return describe(join(link, 'bin/node'))
}

/** One Node of each supported version: this one, those in CIERZO_NODES, or else conda-forge's. */
export async function everyNode() {
  const named = (process.env.CIERZO_NODES ?? '').split(delimiter).filter(Boolean)
  const atHand = await Promise.all([...named, process.execPath].map((at) => describe(resolve(at))))
  const nodes = []
  for (const major of MAJORS) {
    nodes.push(atHand.find((node) => node.major === major) ?? (await fromCondaForge(major)))
  }
  return nodes
}

/** A user's environment, in which `node` is this Node. Only npm needs the extra authorities. */
export function environmentOf({ path }, program = 'cierzo') {
  const PATH = dirname(path) + delimiter + process.env.PATH
  const authorities = program === 'npm' ? {} : { NODE_EXTRA_CA_CERTS: undefined }
  return { ...process.env, ...authorities, NODE_PATH: '', PATH }
}
