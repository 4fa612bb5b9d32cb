import { cpSync } from 'node:fs'
import { join, resolve } from 'node:path'
import t from 'tap'
import { checkInstalled, filesIn, newProject, npmInstall } from './support/installed.js'
import { outsideCheckout, packCheckout, run } from './support/installed.js'
import { everyNode } from './support/nodes.js'

const nodes = await everyNode()
const newest = nodes.at(-1)
const folder = outsideCheckout(t)

/** A repository of the source as it stands, committed or not. */
async function commitSource(repository) {
  const made = ['.git', '.tap', 'dist', 'node_modules'].map((name) => resolve(name))
  cpSync(resolve('.'), repository, { recursive: true, filter: (path) => !made.includes(path) })
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false']
  const git = (...args) =>
    run(newest, repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args)
  await git('init')
  await git('add', '--all')
  await git('commit', '--message', 'The source')
  return repository
}

const repository = await commitSource(join(folder, 'repository'))
const project = newProject(join(folder, 'project'))
const root = join(project, 'node_modules/cierzo')
const installed = { project, root, executable: join(project, 'node_modules/.bin/cierzo') }
await npmInstall(newest, project, `git+file://${repository}`)

t.test('npm builds from git the files that it packs from a checkout', async (t) => {
  const { files } = await packCheckout(nodes, '--dry-run')
  t.same(filesIn(root), files.map(({ path }) => path).sort())
})

for (const node of nodes) {
  t.test(`an installation from git works under Node ${node.major}`, async (t) => {
    await checkInstalled(t, node, installed, ['liquibook'])
  })
}

t.test('packing before the tools are installed says what to do', async (t) => {
  const failure = await run(newest, repository, 'npm', 'pack').catch((error) => error)
  t.match(failure, { code: 1, stderr: /run "npm ci" first/ })
})
