// Bundles web/ into dist/web/, from which the venue serves it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'

const { metafile } = buildSync({
  entryPoints: { app: 'web/main.tsx', index: 'web/index.html', icon: 'web/icon.svg' },
  outdir: 'dist/web',
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2023',
  loader: { '.html': 'copy', '.svg': 'copy' },
  alias: { 'csv-parse/sync': 'csv-parse/browser/esm/sync' },
  metafile: true,
  logLevel: 'warning',
})

// The bundle is a copy of these packages, whose licences ask that their notices go with it.
const bundled = Object.keys(metafile.inputs).flatMap(
  (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
)
const notices = [...new Set(bundled)].sort().map((folder) => {
  const name = folder.split('node_modules/').at(-1)
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
  if (file === undefined) throw new Error(`${name} is bundled, and has no licence file.`)
  return `${name}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`
})
writeFileSync('dist/web/licences.txt', notices.join(`\n${'-'.repeat(80)}\n\n`))
