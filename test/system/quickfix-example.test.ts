// The QuickFIX program of docs/connect-fix.md, built and run as that page says.
import { execFile, execSync } from 'node:child_process'
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import t from 'tap'
import { initMarket } from '../support/real-market.js'
import { startSandbox, startServer } from '../support/server.js'
import { PRODUCT, sell, trader } from '../support/typed-client.js'

t.setTimeout(180_000)
const page = readFileSync('docs/connect-fix.md', 'utf8')
const [, build, shown] = /```console\n\$ (g\+\+ .+)\n\$ .+\n([^`]+)```/.exec(page)
const cwd = t.testdir()
for (const folder of ['examples', 'proto']) symlinkSync(resolve(folder), join(cwd, folder))
execSync(build, { cwd })

function buy({ fixPort }, settings, product, env = {}) {
  const text = readFileSync(`examples/quickfix/${settings}`, 'utf8')
  writeFileSync(join(cwd, settings), text.replace('Port=9878', `Port=${fixPort}`))
  return new Promise((done) => {
    const args = [settings, product, '10', '32.00']
    execFile('./quickfix-client', args, { cwd, env }, (_error, stdout) => done(stdout))
  })
}

t.test('it trades in the sandbox', async (t) => {
  const venue = await startSandbox(t)
  await (await trader(t, venue, 'SELLER')).order(sell(10, '30.46'))
  t.equal(await buy(venue, 'sandbox.cfg', PRODUCT), shown)
})

t.test('it logs on to a real market with the certificate that init makes', async (t) => {
  const market = initMarket(join(cwd, 'market'))
  market.edit(/^agents:/m, 'agents:\n  - name: ALFA')
  const { password } = market.addLogin('alfa-1', '--agent', 'ALFA')
  const venue = await startServer(t, '--config', market.config)
  // A real market keeps the real time, and this answer is the same at any hour.
  t.match(
    await buy(venue, 'market.cfg', 'NO SUCH', { CIERZO_PASSWORD: password }),
    /^Logged on as alfa-1\nRefused: unknown_product: /m,
  )
})
