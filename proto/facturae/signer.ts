import { createPrivateKey, type KeyObject, X509Certificate } from 'node:crypto'

const CERTIFICATE = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g

export interface Signer {
  /** The signer's own certificate, and then its issuers'. */
  readonly chain: readonly X509Certificate[]
  readonly key: KeyObject
}

function privateKeyIn(pem: string): KeyObject {
  try {
    return createPrivateKey(pem)
  } catch {
    throw new Error('the key is not in PEM, or has a passphrase')
  }
}

/** Reads a certificate and its key, in PEM. It throws if they cannot sign invoices. */
export function parseSigner(certificates: string, privateKey: string): Signer {
  const chain = (certificates.match(CERTIFICATE) ?? []).map((pem) => new X509Certificate(pem))
  if (chain.length === 0) throw new Error('the certificate is not in PEM')
  const key = privateKeyIn(privateKey)
  if (key.asymmetricKeyType !== 'rsa') throw new Error('the key is not an RSA key')
  const own = chain.find((certificate) => certificate.checkPrivateKey(key))
  if (own === undefined) throw new Error('the key does not belong to the certificate')
  return { chain: [own, ...chain.filter((other) => other !== own)], key }
}

/** In milliseconds since 1970. */
export function validityOf({ chain: [own] }: Signer): { from: number; to: number } {
  return { from: Date.parse(own.validFrom), to: Date.parse(own.validTo) }
}
