import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { signInvoice } from '../../proto/facturae/sign.js'
import { parseSigner } from '../../proto/facturae/signer.js'
import { cierzo } from '../support/cli.js'
import { AWKWARD_NAMES, invoicedDirectory, reportFlags } from '../support/invoiced.js'
import { ISSUED_AT, MEMBER, OPERATOR, sampleInvoice } from '../support/sample-documents.js'
import { referencePath } from './support/reference.js'

const env = { ...process.env, XML_CATALOG_FILES: referencePath('data/facturae/catalog.xml') }
const run = (program, ...args) => spawnSync(program, args, { encoding: 'utf8', env })
const SCHEMA = referencePath('data/facturae/facturaev3_2_2.xsd')
const VERIFY =
  '--verify --enabled-reference-uris empty,same-doc --id-attr:Id SignedProperties --id-attr:Id KeyInfo'

const verify = (file, trusted) =>
  run('xmlsec1', ...VERIFY.split(' '), '--trusted-pem', trusted, file)
const valueOf = (file, path, ...flags) =>
  run('xmllint', ...flags, '--xpath', `string(${path})`, file).stdout.replace(/\n$/, '')

function check(t, file, trusted) {
  t.match(run('xmllint', '--nonet', '--noout', '--schema', SCHEMA, file), {
    status: 0,
    stderr: /validates/,
  })
  t.match(verify(file, trusted), { status: 0, stderr: /\(ok\/all\): 3\/3/ })
}

t.test("a replayed week's invoices are valid, and tampered ones are not", async (t) => {
  const folder = t.testdir()
  const data = invoicedDirectory(folder)
  const [out, trusted] = [join(folder, 'out'), join(data, 'documents', 'sandbox.pem')]
  t.equal(cierzo(...reportFlags(data, out)).status, 0)
  const files = readdirSync(out)
    .filter((name) => name.endsWith('.xsig'))
    .map((name) => join(out, name))
  const names = []
  for (const file of files) {
    check(t, file, trusted)
    const isSale = valueOf(file, '//InvoiceIssuerType') === 'RE'
    const name = valueOf(file, `//${isSale ? 'Seller' : 'Buyer'}Party//CorporateName`)
    t.equal(valueOf(file.replace(/xsig$/, 'html'), `(//strong)[${isSale ? 1 : 2}]`, '--html'), name)
    names.push(name)
  }
  t.same(names.sort(), AWKWARD_NAMES.toSorted())
  const tampered = join(folder, 'tampered.xsig')
  for (const [from, to] of [
    ['<InvoiceTotal>', '<InvoiceTotal>1'],
    ['SigningTime>2027', 'SigningTime>2028'],
  ]) {
    writeFileSync(tampered, readFileSync(files[0], 'utf8').replace(from, to))
    t.match(verify(tampered, trusted), { status: 1, stderr: /FAIL/ }, to)
  }
})

const ODD_NAME = '"Ñ" ]]> \u2028 😀 &amp;'
const line = (quantity, amount, description = 'Gas') => ({
  description,
  quantity,
  unit: 'MWh',
  amount,
})
const CASES = {
  'three decimals': {},
  fees: { kind: 'fees', lines: [{ ...line(1, '3030.51'), unit: 'item' }] },
  'a penalty with no tax': { kind: 'penalty', taxRate: 0, tax: '0.00', total: '3030.51' },
  'a Portuguese seller': {
    kind: 'sale',
    seller: {
      ...MEMBER,
      country: 'PRT',
      taxId: 'PT500000000',
      postCode: '1000-001',
      town: 'x'.repeat(50),
    },
    buyer: OPERATOR,
  },
  'a Swiss buyer': { buyer: { ...MEMBER, country: 'CHE', postCode: '6300' } },
  'a Spanish post code that is none': { buyer: { ...MEMBER, postCode: 'AB 1' } },
  'over-long texts': {
    buyer: { ...MEMBER, legalName: '😀'.repeat(81) },
    lines: [line(3, '3030.51', 'x'.repeat(3000))],
  },
  'odd characters': {
    buyer: { ...MEMBER, legalName: ODD_NAME },
    lines: [line(3, '3030.51', 'a\0\r\n\tb\uFFFF\uD800')],
  },
  'a negative rectification': {
    rectifies: { series: 'C0001', number: 1, issued: sampleInvoice().issued, reason: '<claim>' },
    lines: [line(-3, '-100.00'), line(0, '-0.004')],
    base: '-100.00',
    tax: '-21.00',
    total: '-121.00',
  },
}

t.test("every kind of invoice is valid under an operator's certificate", async (t) => {
  const folder = t.testdir()
  const [certificate, key, file] = ['crt', 'key', 'xsig'].map((name) => join(folder, name))
  const subject = ['-utf8', '-subj', '/C=ES/O=Cañada & Co/CN=Facturas']
  run(
    'openssl',
    'req',
    '-x509',
    '-newkey',
    'rsa:2048',
    '-nodes',
    ...subject,
    '-out',
    certificate,
    '-keyout',
    key,
  )
  const signer = parseSigner(readFileSync(certificate, 'utf8'), readFileSync(key, 'utf8'))
  for (const [name, changes] of Object.entries(CASES)) {
    await t.test(name, async (t) => {
      const invoice = sampleInvoice(changes)
      writeFileSync(file, await signInvoice(invoice, signer, new Date(ISSUED_AT)))
      check(t, file, certificate)
      t.equal(Number(valueOf(file, 'sum(//GrossAmount)')).toFixed(3), `${invoice.base}0`)
      if (name === 'odd characters') t.equal(valueOf(file, '//BuyerParty//CorporateName'), ODD_NAME)
    })
  }
  t.equal(valueOf(file, '//*[local-name()="X509IssuerName"]'), 'CN=Facturas,O=Cañada & Co,C=ES')
})
