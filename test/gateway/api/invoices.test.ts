import { execFile } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import t from 'tap'
import { loadConfig } from '../../../cli/config.js'
import { hashPassword } from '../../../gateway/front-door/passwords.js'
import { makeSandboxSigner } from '../../../proto/facturae/sandbox-signer.js'
import { apiAs } from '../../support/api.js'
import { CIERZO, cierzo } from '../../support/cli.js'
import { AWKWARD_NAMES, invoicedDirectory, reportFlags } from '../../support/invoiced.js'
import { MEMBER, OPERATOR } from '../../support/sample-documents.js'
import { startServer } from '../../support/server.js'

async function appearance(path) {
  for (let tries = 0; !existsSync(path); tries++) {
    if (tries === 1200) throw new Error(`${path} was never made`)
    await sleep(50)
  }
}

async function download({ httpPort }, login, path) {
  const { token } = await (await apiAs({ httpPort })).post('/v1/tokens', { login, password: '' })
  const headers = { authorization: `Bearer ${token}` }
  return fetch(`http://127.0.0.1:${httpPort}${path}`, { headers })
}

t.test('the API, the admin command and racing reports give the same files', async (t) => {
  const folder = t.testdir()
  const data = invoicedDirectory(folder)
  const [first, second] = [join(folder, 'first'), join(folder, 'second')]
  const report = (out) => promisify(execFile)(process.execPath, [CIERZO, ...reportFlags(data, out)])
  const [server] = await Promise.all([
    startServer(t, '--sandbox', '--data', data, '--at', '2027-01-19 12:00'),
    report(first),
    report(second),
  ])
  const reported = (name) => readFileSync(join(first, name), 'utf8')
  t.equal(readdirSync(first).filter((name) => name.endsWith('.xsig')).length, 3)
  for (const name of readdirSync(first)) {
    t.equal(readFileSync(join(second, name), 'utf8'), reported(name), name)
  }

  const [operator, seller] = [await apiAs(server, 'operator'), await apiAs(server, '=1+1')]
  const all = await operator.get('/v1/invoices?limit=2')
  const rest = await operator.get(`/v1/invoices?cursor=${all.next}`)
  t.same([all.entries.length, rest.entries.length, rest.more], [2, 1, false])
  const { entries } = await seller.get('/v1/invoices')
  t.equal(entries.length, 1)
  t.has(entries[0], { agent: '=1+1', kind: 'sale', base: '300.10', tax: '63.02', total: '363.12' })

  const [{ id }] = entries
  t.equal(
    await (await download(server, '=1+1', `/v1/invoices/${id}/xml`)).text(),
    reported(`${id}.xsig`),
  )
  const page = await download(server, '=1+1', `/v1/invoices/${id}/page`)
  t.match(page.headers.get('content-security-policy'), /^sandbox; default-src 'none'/)
  t.equal(await page.text(), reported(`${id}.html`))
  for (const path of [
    `/v1/invoices/${id}/xml`,
    `/v1/invoices/${id}/page`,
    '/v1/invoices?agent=Ca%C3%B1ada',
  ]) {
    t.equal((await download(server, 'A&B <Gas>', path)).status, 404, path)
  }

  const saved = join(folder, 'saved.xsig')
  const url = `http://127.0.0.1:${server.httpPort}`
  t.equal(cierzo('admin', '--url', url, 'invoices', 'xml', '--id', id, '--out', saved).stderr, '')
  t.equal(readFileSync(saved, 'utf8'), reported(`${id}.xsig`))

  const [note] = (await (await apiAs(server, 'A&B <Gas>')).get('/v1/notes')).entries
  t.has(note, { kind: 'debit', version: 1, total: '726.24' })
  const notePath = `/v1/notes/${note.id}/page`
  const notePage = await download(server, 'A&B <Gas>', notePath)
  t.equal(await notePage.text(), reported(`${note.id}.v1.html`))
  t.equal((await download(server, 'A&B <Gas>', `${notePath}?version=2`)).status, 404)
  t.equal((await download(server, '=1+1', notePath)).status, 404)

  const mark = join(data, 'documents', 'made')
  await appearance(mark)
  const notes = await operator.get('/v1/notes')
  t.equal(Number(readFileSync(mark, 'utf8')), 3 + notes.entries.length, 'the venue made them all')
})

t.test('mistakes in the invoicing section are named', async (t) => {
  const folder = t.testdir({ 'm.yaml': 'invoicing:\n  key: k\n  company:\n    country: SPA\n' })
  const load = () => loadConfig(join(folder, 'm.yaml'))
  t.throws(load, /give both certificate and key/)
  t.throws(load, /invoicing.company.country: Write a three-letter country code/)
})

t.test('a real market that cannot invoice says so at the start, and runs', async (t) => {
  const folder = join(t.testdir(), 'market')
  cierzo('init', folder)
  const server = await startServer(t, '--config', join(folder, 'market.yaml'))
  t.equal(await server.stop(), 0)
  t.match(server.log(), 'invoicing.company is missing; invoicing.certificate is missing')
})

t.test(
  "a real market's files wait for what is missing, and are made once it is given",
  async (t) => {
    const agents = AWKWARD_NAMES.map((name) => ({ name, guarantees: '100000' }))
    const folder = t.testdir({
      'bare.yaml': JSON.stringify({ agents }),
      'signer.pem': await makeSandboxSigner(),
    })
    const data = invoicedDirectory(folder, '--config', join(folder, 'bare.yaml'))
    const report = () => cierzo(...reportFlags(data, join(folder, 'out')))
    t.match(report(), { status: 1, stderr: /C0001-1.xsig cannot be made yet: .*invoicing.company/ })

    const passwordHash = await hashPassword('a long password')
    const logins = [{ name: 'operator', role: 'operator', passwordHash }]
    const invoicing = { certificate: 'signer.pem', key: 'signer.pem', company: OPERATOR }
    writeFileSync(join(folder, 'full.yaml'), JSON.stringify({ agents, logins, invoicing }))
    const server = await startServer(t, '--config', join(folder, 'full.yaml'), '--data', data)
    const operator = await apiAs(server, 'operator', 'a long password')
    t.match(await operator.request('GET', '/v1/invoices/C0001-1/xml'), {
      status: 409,
      body: { reason: 'not_ready', message: /agent's company data/ },
    })
    for (const name of AWKWARD_NAMES) {
      const { id } = await operator.post(`/v1/members/${encodeURIComponent(name)}/changes`, MEMBER)
      await operator.post(`/v1/changes/${id}/decide`, { accept: true })
    }
    await server.stop()
    const documents = join(data, 'documents')
    const again = await startServer(t, '--config', join(folder, 'full.yaml'), '--data', data)
    await appearance(join(documents, 'invoices', 'C0001-1.xsig'))
    t.match(readFileSync(join(documents, 'invoices', 'C0001-1.xsig'), 'utf8'), 'Mercado, S.A.')
    await again.stop()
  },
)
