import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import semver from 'semver'
import t from 'tap'
import { PART_NAMES } from '../../perf/part-names.js'
import { checkInstalled, newProject, npmInstall } from './support/installed.js'
import { outsideCheckout, packCheckout, run } from './support/installed.js'
import { everyNode } from './support/nodes.js'

const BENCHMARK_PEERS = ['jspurefix', 'nodejs-order-book']

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))
const manifest = readJson('package.json')
const nodes = await everyNode()
const [oldest, middle, newest] = nodes
const folder = outsideCheckout(t)
const tarball = join(folder, (await packCheckout(nodes, '--pack-destination', folder)).filename)

const project = newProject(join(folder, 'a project'))
const root = join(project, 'node_modules/cierzo')
const local = { project, root, executable: join(project, 'node_modules/.bin/cierzo') }

const prefix = join(folder, 'prefix')
const global = {
  project: newProject(join(folder, 'linked')),
  root: join(prefix, 'lib/node_modules/cierzo'),
  executable: join(prefix, 'bin/cierzo'),
}

// Each Node's npm makes one installation, the git test's being the third, and every Node runs each.
await npmInstall(oldest, project, tarball)
await npmInstall(middle, folder, '--global', '--prefix', prefix, '--ignore-scripts', tarball)
// As `npm link cierzo` would, since Node does not import from a global installation.
mkdirSync(join(global.project, 'node_modules'))
symlinkSync(global.root, join(global.project, 'node_modules/cierzo'))

t.test('no peer is installed, and Fastify uses the package that is held back', async (t) => {
  t.ok(
    readJson(join(project, 'node_modules/fastify/package.json')).dependencies['light-my-request'],
  )
  t.hasProps(manifest.devDependencies, BENCHMARK_PEERS)
  const installed = Object.keys(readJson(join(project, 'package-lock.json')).packages)
  t.same(
    installed.filter((path) => BENCHMARK_PEERS.some((peer) => path.endsWith(`/${peer}`))),
    [],
  )
})

t.test('every dependency runs on every Node that "engines" admits', async (t) => {
  for (const lock of ['package-lock.json', join(project, 'package-lock.json')]) {
    const demands = Object.entries(readJson(lock).packages)
      .filter(([, { dev, engines }]) => !dev && engines?.node)
      .map(([path, { engines }]) => ({ path, range: engines.node }))
    t.ok(demands.length > 10, 'the lock file was read')
    t.same(
      demands.filter(({ range }) => !semver.subset(manifest.engines.node, range)),
      [],
      lock,
    )
  }
})

t.test("the client's types hold with every declaration checked, and catch a mistake", async (t) => {
  const source = readFileSync('test/fixtures/consumer/trader.ts', 'utf8')
  const consumer = newProject(join(project, 'typed'))
  writeFileSync(join(consumer, 'right.ts'), source)
  writeFileSync(join(consumer, 'wrong.ts'), source.replace("price: '30.10'", 'price: 30.1'))
  const tsc = [
    resolve('node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--skipDefaultLibCheck',
  ]
  // The first finds the client for Node, and the second the one for browsers.
  for (const module of ['nodenext', 'preserve']) {
    const args = [...tsc, '--module', module, '--target', 'es2022', 'right.ts', 'wrong.ts']
    const errors = await run(newest, consumer, 'node', ...args).catch(({ stdout }) => stdout)
    t.match(errors, /^wrong\.ts\S+ error TS2322: Type 'number' [^\n]+ 'string'\.\n$/, module)
  }
})

const uses = Object.entries({ local, global }).flatMap(([name, installed]) =>
  nodes.map((node) => ({ name, installed, node })),
)
const alone = PART_NAMES.filter((part) => part !== 'replication')
const rows = []

for (const [turn, { name, installed, node }] of uses.entries()) {
  // Each takes a share of the benchmark, so that every part runs from the package.
  const parts = alone.filter((_, index) => index % uses.length === turn)
  t.test(`a ${name} installation works under Node ${node.major}`, async (t) => {
    rows.push(...(await checkInstalled(t, node, installed, parts)))
  })
}

t.test('the benchmark judged what it can without peers, and left nothing behind', async (t) => {
  const judged = rows.filter(({ checks }) => checks.length > 0).map(({ id }) => id)
  const targets = 'auction half-peak history memory restart resting round-trip-disk websocket'
  t.same(judged.sort(), targets.split(' '))
  const [{ stages }] = rows.find(({ id }) => id === 'stages').measurements
  t.same(
    stages.map(({ name }) => name),
    ['decode', 'queue', 'match', 'commit', 'send'],
  )
  const left = [local, global].flatMap(({ project }) => readdirSync(project))
  t.notMatch(left.join(), /cierzo-/)
  const withPeers = await run(oldest, project, local.executable, 'bench', '--peers').catch((e) => e)
  t.match(withPeers, { code: 2, stderr: /--peers needs a checkout/ })
})
