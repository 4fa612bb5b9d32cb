// What a configuration must hold before a venue opens its ports with it.
import { InputError } from '../../proto/input-error.js'
import type { Config } from '../config.js'

function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || /^127(\.\d+){3}$/.test(host)
}

export function checkExposure({ host, tls, behindTlsProxy }: Config, sandbox: boolean): void {
  if (isLoopback(host)) return
  if (sandbox) {
    throw new InputError(`A sandbox asks for no passwords, so it cannot listen on ${host}.`)
  }
  if (tls !== undefined || behindTlsProxy) return
  throw new InputError(
    `Passwords would reach ${host} in plain text. Set tls, as "cierzo init" does, or set ` +
      'behindTlsProxy: true if a proxy ends TLS.',
  )
}

/** Finds the logins of a real market that could never be used. Their agents may be admitted later. */
export function checkLogins({ logins, tls }: Config): void {
  for (const record of logins.filter(({ revoked }) => !revoked)) {
    const mistake = (what: string): InputError =>
      new InputError(`The login ${record.login} ${what}.`)
    if (record.passwordHash === undefined) {
      throw mistake('has no passwordHash. "cierzo init DIR --login NAME" makes one')
    }
    if (record.certificates.length > 0 && tls === undefined) {
      throw mistake('has certificates, which the venue can check only if tls is set')
    }
  }
}
