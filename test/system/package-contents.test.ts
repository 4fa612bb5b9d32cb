import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { filesIn, outsideCheckout, packCheckout } from './support/installed.js'
import { everyNode } from './support/nodes.js'
import { followImports } from './support/package-imports.js'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const folder = outsideCheckout(t)
const { filename } = await packCheckout(await everyNode(), '--pack-destination', folder)
execFileSync('tar', ['-xzf', filename], { cwd: folder })
const root = join(folder, 'package')
const imports = followImports(root, manifest)

t.test('the package holds what it needs, and no more', async (t) => {
  const inCheckoutOnly = /^dist\/perf\/(peers|cluster|replay)\//
  t.same(
    imports.missing.filter((file) => !inCheckoutOnly.test(file)),
    [],
    'whatever is imported is there',
  )
  const files = filesIn(root)
  const isEmptyModule = (file) => /^(\/\/.*\n)*export \{\};\n$/.test(readFileSync(join(root, file)))
  const offered = [
    /^(LICENSE|README\.md|package\.json)$/,
    /^(deploy|examples|dist\/web)\/[^/]+$/,
    /^proto\/.+\.(proto|xml)$/,
    /^dist\/proto\/client\/[^/]+\.d\.ts$/,
  ]
  const spare = files.filter(
    (file) =>
      !imports.files.has(file) && !offered.some((kind) => kind.test(file)) && !isEmptyModule(file),
  )
  t.same(spare, [], 'what nothing imports is dead, or is for "files" in package.json to leave out')
  t.same(
    files.filter((file) => inCheckoutOnly.test(file) || /\.test\.|\.map$/.test(file)),
    [],
  )
  t.match(readFileSync(join(root, 'dist/web/licences.txt'), 'utf8'), /^preact\n\n.*MIT/m)
})

t.test('its dependencies are those that it imports', async (t) => {
  // Fastify's. It is held back, since later versions bring a package that needs Node 22.
  const heldBack = 'light-my-request'
  t.same([...imports.packages, heldBack].sort(), Object.keys(manifest.dependencies).sort())
})
