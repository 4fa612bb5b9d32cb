// The certificate library needs this loaded before it.
import 'reflect-metadata'
import { createPrivateKey, KeyObject, randomBytes, webcrypto, X509Certificate } from 'node:crypto'
import { isIP } from 'node:net'
import * as x509 from '@peculiar/x509'
import { plainFingerprint } from '../../gateway/front-door/tls.js'

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' }
/** QuickFIX C++ 1.15 cannot load a client certificate whose key is on an elliptic curve. */
const LOGIN_KEY = {
  name: 'RSASSA-PKCS1-v1_5',
  modulusLength: 2048,
  publicExponent: Uint8Array.of(1, 0, 1),
  hash: 'SHA-256',
}
const DAY_MS = 86_400_000
const AUTHORITY_DAYS = 3650
/** Apple's systems refuse a server's certificate that lasts more than 825 days. */
const ISSUED_DAYS = 730

/** A certificate and its private key, in PEM. */
export interface Identity {
  readonly certificate: string
  readonly key: string
}

interface Signer {
  readonly certificate: x509.X509Certificate
  readonly key: webcrypto.CryptoKey
}

type KeyKind = typeof ALGORITHM | typeof LOGIN_KEY

/** With no signer, the certificate signs itself. */
async function certify(
  name: string,
  days: number,
  extensions: x509.Extension[],
  signer?: Signer,
  keyKind: KeyKind = ALGORITHM,
): Promise<Identity> {
  const { publicKey, privateKey } = await webcrypto.subtle.generateKey(keyKind, true, [
    'sign',
    'verify',
  ])
  // Given as a typed value, so that no character of the name is taken for syntax.
  const subject = new x509.Name([{ CN: [{ utf8String: name }] }])
  const certificate = await x509.X509CertificateGenerator.create({
    subject,
    issuer: signer?.certificate.subjectName ?? subject,
    // A peer's clock may be behind ours.
    notBefore: new Date(Date.now() - DAY_MS),
    notAfter: new Date(Date.now() + days * DAY_MS),
    publicKey,
    signingKey: signer?.key ?? privateKey,
    signingAlgorithm: ALGORITHM,
    extensions: [
      ...extensions,
      await x509.SubjectKeyIdentifierExtension.create(publicKey),
      await x509.AuthorityKeyIdentifierExtension.create(signer?.certificate.publicKey ?? publicKey),
    ],
  })
  const key = KeyObject.from(privateKey).export({ type: 'pkcs8', format: 'pem' }).toString()
  return { certificate: `${certificate.toString('pem')}\n`, key }
}

export function fingerprintOf({ certificate }: Identity): string {
  return plainFingerprint(new X509Certificate(certificate).fingerprint256)
}

/** A venue's private certificate authority. */
export class Authority {
  private constructor(private readonly signer: Signer) {}

  /** Each has a name of its own, so that a client can trust several venues at once. */
  static create(): Promise<Identity> {
    return certify(`Cierzo authority ${randomBytes(4).toString('hex')}`, AUTHORITY_DAYS, [
      new x509.BasicConstraintsExtension(true, 0, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign, true),
    ])
  }

  static async open(identity: Identity): Promise<Authority> {
    const privateKey = createPrivateKey(identity.key)
    if (!new X509Certificate(identity.certificate).checkPrivateKey(privateKey)) {
      throw new Error('the key does not belong to the certificate')
    }
    const der = privateKey.export({ type: 'pkcs8', format: 'der' })
    const key = await webcrypto.subtle.importKey('pkcs8', der, ALGORITHM, false, ['sign'])
    return new Authority({ certificate: new x509.X509Certificate(identity.certificate), key })
  }

  certifyServer(hostNames: readonly string[]): Promise<Identity> {
    const names = hostNames.map((value) => ({ type: isIP(value) ? 'ip' : 'dns', value }) as const)
    return this.issue('Cierzo venue', [
      new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
      new x509.SubjectAlternativeNameExtension(names),
    ])
  }

  certifyLogin(login: string): Promise<Identity> {
    const purpose = new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.clientAuth])
    return this.issue(login, [purpose], LOGIN_KEY)
  }

  private issue(name: string, purpose: x509.Extension[], keyKind?: KeyKind): Promise<Identity> {
    const leaf = [
      new x509.BasicConstraintsExtension(false, undefined, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
    ]
    return certify(name, ISSUED_DAYS, [...leaf, ...purpose], this.signer, keyKind)
  }
}
