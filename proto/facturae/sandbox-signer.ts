// The certificate library needs this loaded before it.
import 'reflect-metadata'
import { KeyObject, webcrypto } from 'node:crypto'
import * as x509 from '@peculiar/x509'
import { FIRST_YEAR, LAST_YEAR } from '../../core/calendar/days.js'

const ALGORITHM = {
  name: 'RSASSA-PKCS1-v1_5',
  hash: 'SHA-256',
  modulusLength: 2048,
  publicExponent: new Uint8Array([1, 0, 1]),
}

/** A self-signed certificate and its key in one PEM text, valid whatever a sandbox's clock says. */
export async function makeSandboxSigner(): Promise<string> {
  const keys = await webcrypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify'])
  const usages = x509.KeyUsageFlags.digitalSignature | x509.KeyUsageFlags.nonRepudiation
  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    name: 'CN=Cierzo sandbox invoices',
    notBefore: new Date(Date.UTC(FIRST_YEAR - 1, 0)),
    notAfter: new Date(Date.UTC(LAST_YEAR + 2, 0)),
    keys,
    signingAlgorithm: ALGORITHM,
    extensions: [new x509.KeyUsagesExtension(usages, true)],
  })
  const key = KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' })
  return `${certificate.toString('pem')}\n${key.toString()}`
}
