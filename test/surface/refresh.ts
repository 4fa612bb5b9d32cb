// Records the public surface as it now stands: `make surface`.
// It refuses to record a change that would break users, unless it is given --break.
import { existsSync, writeFileSync } from 'node:fs'
import { PARTS } from './parts.js'
import { breaches, pathOf, recorded, writeLines } from './record.js'

const parts = Object.entries(PARTS).map(([part, read]) => [part, read()])
const broken = parts.flatMap(([part, now]) =>
  existsSync(pathOf(part)) ? breaches(recorded(part), now) : [],
)
for (const breach of broken) console.error(breach)
if (broken.length > 0 && !process.argv.includes('--break')) {
  console.error('These would break users. To record them anyway: make surface ARGS=--break')
  process.exit(1)
}
for (const [part, now] of parts) writeFileSync(pathOf(part), writeLines(now))
