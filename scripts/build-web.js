// Bundles web/ into dist/web/, from which the venue serves it.
import { buildSync } from 'esbuild'

buildSync({
  entryPoints: { app: 'web/main.tsx', index: 'web/index.html', icon: 'web/icon.svg' },
  outdir: 'dist/web',
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2023',
  loader: { '.html': 'copy', '.svg': 'copy' },
  alias: { 'csv-parse/sync': 'csv-parse/browser/esm/sync' },
  logLevel: 'warning',
})
