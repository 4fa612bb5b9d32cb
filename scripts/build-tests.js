// Strips the types from test/ into dist/test/, beside the compiled source that the tests import.
// With --all it strips the source too, unchecked, which takes a second while you edit.
import { readdirSync, readFileSync, rmSync, existsSync } from 'node:fs'
import { buildSync } from 'esbuild'

const source = JSON.parse(readFileSync('tsconfig.json', 'utf8')).include.filter(existsSync)
const folders = process.argv.includes('--all') ? ['test', ...source] : ['test']
const entryPoints = folders.flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'))
    .map((file) => `${folder}/${file}`),
)

rmSync('dist/test', { recursive: true, force: true })
buildSync({ entryPoints, outbase: '.', outdir: 'dist', format: 'esm', target: 'node20' })
if (process.argv.includes('--all')) await import('./build-web.js')
