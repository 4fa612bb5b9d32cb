import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { NO_PARTICULARS } from '../../core/members/particulars.js'
import { storeOnce } from '../../persistence/documents/files.js'
import { issue } from '../../persistence/documents/issue.js'
import { recordSigning } from '../../persistence/documents/signing.js'
import { makeSandboxSigner } from '../../proto/facturae/sandbox-signer.js'
import { ISSUED_AT, OPERATOR, sampleInvoice, sampleNote } from '../support/sample-documents.js'

const pem = await makeSandboxSigner()

function job(format, changes?, more = {}) {
  const event = { type: 'invoiced', invoice: sampleInvoice(changes) }
  return { event, time: ISSUED_AT, format, ...more }
}

async function giveCertificate(data, text = pem) {
  const path = join(data, 'signer.pem')
  writeFileSync(path, text)
  await recordSigning(data, { sandbox: false, files: { certificate: path, key: path } })
}

t.test('those that race to store a file all get the same one', async (t) => {
  const folder = t.testdir()
  const texts = await Promise.all(
    [...'abcd'].map((text) => storeOnce(join(folder, 'f'), () => text)),
  )
  t.equal(new Set(texts).size, 1)
  t.same(readdirSync(folder), ['f'])
})

t.test('an invoice waits for a certificate, and then never changes', async (t) => {
  const data = t.testdir()
  await recordSigning(data, { sandbox: false })
  t.match(await issue(data, job('xsig')), { waiting: /C0001-1.xsig .* invoicing.certificate/ })
  await giveCertificate(data, 'nonsense')
  t.match(await issue(data, job('xsig')), { waiting: /the certificate is not in PEM/ })
  await giveCertificate(data)
  const late = job('xsig', {}, { time: Date.UTC(2200, 0) })
  t.match(await issue(data, late), { waiting: /has expired/ })
  const signed = await issue(data, job('xsig'))
  t.match(signed.file.text, 'SigningTime>2027-01-18T08:00:00.000Z<')
  await giveCertificate(data, await makeSandboxSigner())
  t.same(await issue(data, job('xsig')), signed)
})

t.test('two nodes with one certificate sign the same bytes', async (t) => {
  const root = t.testdir({ a: {}, b: {} })
  const texts = []
  for (const data of [join(root, 'a'), join(root, 'b')]) {
    await giveCertificate(data)
    texts.push((await issue(data, job('xsig'))).file.text)
  }
  t.equal(texts[0], texts[1])
})

t.test('company data that were missing are filled in once, and no others', async (t) => {
  const data = t.testdir()
  await giveCertificate(data)
  const blank = { seller: NO_PARTICULARS }
  t.match(await issue(data, job('html', blank)), { waiting: /invoicing.company/ })
  const current = { venue: OPERATOR, agent: { ...OPERATOR, legalName: 'Renamed' } }
  const page = await issue(data, job('html', blank, { current }))
  t.match(page.file.text, /Mercado, S.A..*A&amp;B &lt;Gas&gt;/)
  t.notMatch(page.file.text, 'Renamed')
  t.match((await issue(data, job('xsig', blank))).file.text, 'Mercado, S.A.')
})

t.test('a line rounds three decimals up to the base', async (t) => {
  const { file } = await issue(t.testdir(), job('html'))
  t.match(file.text, /3,030\.505<.*Rounding to the cent.*>0\.005<.*>3,030\.51<.*>3,666\.92</)
})

t.test('each version of a note has its own page', async (t) => {
  const data = t.testdir()
  const pageOf = async (changes) =>
    (await issue(data, { event: { type: 'noted', note: sampleNote(changes) }, format: 'html' }))
      .file
  t.match(await pageOf({}), {
    name: 'N0001-1.v1.html',
    text: /&lt;b&gt;.*Pay €3,666.92 into ES82\d+ by 10:00, Madrid time, on 2027-01-20/,
  })
  t.match(await pageOf({ version: 2, kind: 'credit', total: '-5.00' }), {
    name: 'N0001-1.v2.html',
    text: /€5.00 is to be paid into/,
  })
})
