import { execFile } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative, resolve } from 'node:path'
import { promisify } from 'node:util'
import { runSchema } from '../../../perf/results/format.js'
import { cierzo, jsonLines } from '../../support/cli.js'
import { SANDBOX, startServerAs } from '../../support/server.js'
import { environmentOf } from './nodes.js'

const execute = promisify(execFile)
export const TRADER = 'dist/test/fixtures/consumer/trader.js'

/** Not tap's own folder, from which Node would find the checkout's dependencies. */
export function outsideCheckout(t) {
  const folder = mkdtempSync(join(tmpdir(), 'cierzo-install-'))
  t.teardown(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export function newProject(folder) {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  return folder
}

export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((path) => !path.startsWith('node_modules/'))
    .sort()
}

/** Runs a program under that Node, and gives its output. It throws unless the status is 0. */
export async function run(node, cwd, program, ...args) {
  const options = { cwd, env: environmentOf(node, program), maxBuffer: 2 ** 26 }
  return (await execute(program, args, options)).stdout
}

export function npmInstall(node, cwd, ...args) {
  return run(node, cwd, 'npm', 'install', '--prefer-offline', '--engine-strict', ...args)
}

/** Packs the build under test. Before version 11, npm would build again beneath the other tests. */
export async function packCheckout(nodes, ...args) {
  const flags = ['--ignore-scripts', '--json', ...args]
  return JSON.parse(await run(nodes.at(-1), '.', 'npm', 'pack', ...flags))[0]
}

async function checkPage(t, url) {
  const html = await (await fetch(url)).text()
  const parts = [...html.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, path]) => path)
  t.match(parts.join(), /app\.js/, 'the page is served')
  for (const path of parts) t.equal((await fetch(new URL(path, url))).status, 200, path)
}

async function checkSandbox(t, node, { project, executable, root }) {
  const venue = await startServerAs(t, [executable], SANDBOX, environmentOf(node))
  const url = `http://127.0.0.1:${venue.httpPort}`
  await checkPage(t, url)
  copyFileSync(TRADER, join(project, 'trader.js'))
  t.same(JSON.parse(await run(node, project, 'node', 'trader.js', url)), { held: 10, offered: 20 })
  const firstOrder = [join(root, 'examples/first-order.js'), `${venue.fixPort}`, 'GMES 2703']
  t.match(await run(node, project, 'node', ...firstOrder), 'Filled: 10 MWh/day at 30.10')
  t.equal(await venue.stop(), 0)
  const log = jsonLines(venue.log())
  const libraries = log.flatMap(({ library }) => library ?? [])
  t.same(libraries, [node.major === 20 ? 'uWebSockets.js' : 'ws'], 'the WebSocket server')
}

let expectedReplay

/**
 * What a user does with an installed package, under one Node. `project` can import it, `root` is
 * its folder, and `parts` are the parts of the benchmark to run. Gives their rows.
 */
export async function checkInstalled(t, node, installed, parts) {
  const { project, executable, root } = installed
  await checkSandbox(t, node, installed)

  expectedReplay ??= cierzo('replay', resolve('examples/orders.csv'), '--json').stdout
  const orders = join(root, 'examples/orders.csv')
  const replayed = await run(node, project, executable, 'replay', orders, '--json')
  t.match(replayed, '"event":"trade"')
  t.equal(replayed, expectedReplay, 'a replay gives what it gives in the checkout')

  const flags = ['--quick', '--json', '--seconds', '0.04', '--peak', '20000']
  const printed = await run(node, project, executable, 'bench', ...parts, ...flags)
  const bench = runSchema.parse(JSON.parse(printed))
  t.equal(bench.machine.node, node.version, 'it ran under that Node')
  const measured = bench.rows.filter(({ measurements }) => measurements.length > 0)
  t.same(
    measured.map(({ id }) => id),
    parts,
  )
  return measured
}
