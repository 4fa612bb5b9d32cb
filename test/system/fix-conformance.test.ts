import { execFile } from 'node:child_process'
import t from 'tap'
import { startSandbox } from '../support/server.js'
import { referencePath } from './support/reference.js'

// Some scripts wait for heartbeats in real time.
t.setTimeout(180_000)

t.test('QuickFIX’s FIX 4.4 acceptance scripts pass against the sandbox', async (t) => {
  const { fixPort } = await startSandbox(t)
  const args = [referencePath('tools/fix-conformance.mjs'), '--port', String(fixPort)]
  const output = await new Promise((resolve) => {
    execFile(process.execPath, args, (_, stdout, stderr) => resolve(stdout + stderr))
  })
  t.equal(output, '56 passed, 0 failed, 3 skipped\n')
})
