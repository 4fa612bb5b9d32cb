import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { hashPassword } from '../../../gateway/front-door/passwords.js'
import { makeSandboxSigner } from '../../../proto/facturae/sandbox-signer.js'
import { memberRow } from '../../support/members.js'
import { OPERATOR } from '../../support/sample-documents.js'
import { startServer } from '../../support/server.js'
import { shiftClock, signIn } from '../../support/shifted-market.js'

export const PASSWORD = 'a long password'
/** The agent of the login `alfa`. The login `beta` acts for BETA. */
export const ALFA = '<b>A&amp;</b>'

/** Below the range from which the system picks, so that nobody is given one during a restart. */
export async function freePorts(count) {
  const ports = []
  for (let port = 20_000 + (process.pid % 10_000); ports.length < count; port++) {
    const probe = createServer().listen(port, '127.0.0.1')
    const isFree = await once(probe, 'listening').then(Boolean, () => false)
    if (isFree) ports.push(port)
    await new Promise((resolve) => probe.close(resolve))
  }
  return ports
}

async function admit(operator) {
  const members = [memberRow(ALFA, 1), memberRow('BETA', 2)]
  await operator('/v1/members', { rows: members })
  await operator('/v1/guarantees', {
    rows: members.map(({ agent }) => ({ agent, id: 'bank-1', amount: '500000.00' })),
  })
  await operator('/v1/authorisations', {
    rows: members.map(({ eic }) => ({ eic, area: 'TVB', level: 'full' })),
  })
}

/**
 * A market that is no sandbox, in continuous Spot trading, with password logins and two members.
 * `start(flags)` runs it again after `server.stop()`, on the same ports unless flags say otherwise.
 */
export async function openScreenMarket(t) {
  const directory = t.testdir({ 'signer.pem': await makeSandboxSigner() })
  const [fix, ws, http] = await freePorts(3)
  const passwordHash = await hashPassword(PASSWORD)
  const wsUrl = `ws://127.0.0.1:${ws}/socket`
  const config = {
    wsUrl,
    logins: [{ name: 'operator', role: 'operator', passwordHash }],
    invoicing: { certificate: 'signer.pem', key: 'signer.pem', company: OPERATOR },
    fees: { registration: '1000.00' },
  }
  writeFileSync(`${directory}/market.yaml`, JSON.stringify(config))
  const setClock = await shiftClock(`${directory}/offset`, '2027-01-12T10:00+01:00')
  const ports = ['--fix-port', fix, '--ws-port', ws, '--http-port', http].map(String)
  const market = {
    url: `http://127.0.0.1:${http}/`,
    wsUrl,
    logins: { operator: { login: 'operator', password: PASSWORD } },
    setClock,
    async start(flags = ports) {
      market.server = await startServer(t, '--config', `${directory}/market.yaml`, ...flags)
      market.operator = await signIn(market.server, market.logins.operator)
    },
  }
  await market.start()
  await admit(market.operator)
  for (const [login, agent] of Object.entries({ alfa: ALFA, beta: 'BETA' })) {
    const { password } = await market.operator('/v1/logins', { login, agents: [agent] })
    market.logins[login] = { login, password }
  }
  return market
}
