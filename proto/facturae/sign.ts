import { webcrypto } from 'node:crypto'
import { createRequire } from 'node:module'
import * as xades from 'xadesjs'
import type { Invoice } from '../../core/clearing/invoices.js'
import { facturaeOf } from './invoice.js'
import type { Signer } from './signer.js'

const HASH = 'SHA-256'
const ALGORITHM = { name: 'RSASSA-PKCS1-v1_5', hash: HASH }
const POLICY = {
  identifier: {
    value:
      'http://www.facturae.es/politica_de_firma_formato_facturae/politica_de_firma_formato_facturae_v3_1.pdf',
    description: 'Política de Firma FacturaE v3.1',
  },
  hash: 'SHA-1',
  digestValue: 'Ohixl6upD6av8N7pEvDABhEL6hM=',
}

// Importing these two would declare a browser's globals throughout the project.
const require = createRequire(import.meta.url)
xades.setNodeDependencies({ ...require('@xmldom/xmldom'), xpath: require('xpath') })
xades.Application.setEngine('Node', webcrypto as Parameters<typeof xades.Application.setEngine>[1])

/** RFC 4514 starts from a name's last part, and has only a number for the organisation's id. */
function issuerNameOf({ chain: [own] }: Signer): string {
  const parts = own.issuer.replace(/^organizationIdentifier=/gm, '2.5.4.97=').split('\n')
  return parts.reverse().join(',')
}

/** The library would draw its ids at random, and write the issuer's name backwards. */
class InvoiceSignature extends xades.SignedXml {
  constructor(private readonly issuerName: string) {
    super()
    this.XmlSignature.Id = 'Signature'
    this.XmlSignature.KeyInfo.Id = 'KeyInfo'
    this.SignedProperties.Id = 'SignedProperties'
    if (this.Properties) this.Properties.Target = '#Signature'
  }

  protected override async ApplySigningCertificate(certificate?: string): Promise<void> {
    await super.ApplySigningCertificate(certificate)
    const named = this.SignedProperties.SignedSignatureProperties.SigningCertificate.Item(0)
    if (named) named.IssuerSerial.X509IssuerName = this.issuerName
  }
}

/**
 * The invoice as a Facturae file with an enveloped XAdES-EPES signature. The same invoice, signer
 * and time give the same bytes, so every node of a cluster makes the same file.
 */
export async function signInvoice(invoice: Invoice, signer: Signer, time: Date): Promise<string> {
  const xml = facturaeOf(invoice)
  const der = signer.key.export({ type: 'pkcs8', format: 'der' })
  const key = await webcrypto.subtle.importKey('pkcs8', der, ALGORITHM, false, ['sign'])
  const chain = signer.chain.map(({ raw }) => raw.toString('base64'))
  const unsigned = new InvoiceSignature(issuerNameOf(signer))
  const signature = await unsigned.Sign(ALGORITHM, key, xades.Parse(xml), {
    references: [
      { uri: '', hash: HASH, transforms: ['enveloped'] },
      { uri: '#KeyInfo', hash: HASH },
    ],
    x509: chain,
    signingCertificate: chain[0],
    signingTime: { value: time },
    policy: POLICY,
    signerRole: { claimed: [invoice.kind === 'sale' ? 'receptor' : 'emisor'] },
  })
  const end = xml.lastIndexOf('</')
  const root = xml.slice(0, end) + signature.toString() + xml.slice(end)
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`
}
