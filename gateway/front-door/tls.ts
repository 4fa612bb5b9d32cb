import type { Socket } from 'node:net'
import type { TLSSocket, TlsOptions } from 'node:tls'
import type { Client } from '../access.js'

/** The venue's key and certificate, and the authority that signs its clients', all in PEM. */
export interface TlsMaterial {
  readonly key: string
  readonly cert: string
  readonly ca: string
  /** Absolute paths, for a server that reads them itself. */
  readonly keyFile: string
  readonly certFile: string
}

/** A certificate is asked for and judged at login, since the public needs none. */
export function serverOptions({ key, cert, ca }: TlsMaterial, timeoutMs: number): TlsOptions {
  const clients = { ca, requestCert: true, rejectUnauthorized: false }
  return { key, cert, ...clients, minVersion: 'TLSv1.2', handshakeTimeout: timeoutMs }
}

/** Lower-case hexadecimal, with no colons. */
export function plainFingerprint(written: string): string {
  return written.replaceAll(':', '').toLowerCase()
}

/** Not `instanceof`, which would load TLS for every command that reads a configuration. */
function isSecure(socket: Socket): socket is TLSSocket {
  return 'encrypted' in socket
}

export function clientOf(socket: Socket): Client {
  const address = socket.remoteAddress ?? ''
  if (!isSecure(socket)) return { address }
  // An empty object if the client presented none.
  const peer = socket.getPeerCertificate() as { fingerprint256?: string; valid_to: string } | null
  if (peer?.fingerprint256 === undefined) return { address }
  // A resumed session keeps the verdict of its first handshake, though time has passed.
  const trusted = socket.authorized && Date.parse(peer.valid_to) > Date.now()
  return { address, certificate: { fingerprint: plainFingerprint(peer.fingerprint256), trusted } }
}
