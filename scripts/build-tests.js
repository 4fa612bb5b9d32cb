// Strips the types from test/ into dist/test/, beside the compiled source that the tests import.
import { readdirSync, rmSync } from 'node:fs'
import { buildSync } from 'esbuild'

const entryPoints = readdirSync('test', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => `test/${file}`)

rmSync('dist/test', { recursive: true, force: true })
buildSync({ entryPoints, outbase: 'test', outdir: 'dist/test', format: 'esm', target: 'node20' })
