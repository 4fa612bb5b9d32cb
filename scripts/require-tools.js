// Stops a build that has no compiler, and says why, where npm would only say "tsc: not found".
import { existsSync } from 'node:fs'

if (!existsSync('node_modules/typescript')) {
  console.error(`Cierzo is built with its development dependencies, which are not installed.
In a checkout, run "npm ci" first.
npm leaves them out of a global install from git, so pack first, and install the package:
  npm pack GIT_URL
  npm install --global ./cierzo-*.tgz`)
  process.exitCode = 1
}
