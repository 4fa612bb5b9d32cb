// Removes from dist/ what was compiled from a source that is gone, or `npm pack` would ship it.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'

const COMPILED = /(\.d\.ts|\.js)$/

for (const folder of JSON.parse(readFileSync('tsconfig.json', 'utf8')).include) {
  for (const file of readdirSync(join('dist', folder), { recursive: true })) {
    const isStale = COMPILED.test(file) && !existsSync(join(folder, file.replace(COMPILED, '.ts')))
    if (isStale) rmSync(join('dist', folder, file))
  }
}
