import { X509Certificate } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { createSecureContext } from 'node:tls'
import type { TlsMaterial } from '../../gateway/front-door/tls.js'
import { InputError } from '../../proto/input-error.js'
import type { TlsFiles } from '../config/network.js'

/** @throws InputError that names the setting which cannot be used. */
export function readTls(files: TlsFiles, directory: string): TlsMaterial {
  const pathOf = (setting: keyof TlsFiles): string => resolve(directory, files[setting])
  const read = (setting: keyof TlsFiles, check: (pem: string) => unknown): string => {
    try {
      const pem = readFileSync(pathOf(setting), 'utf8')
      check(pem)
      return pem
    } catch (error) {
      const cause = (error as Error).message
      throw new InputError(`tls.${setting}: ${pathOf(setting)} cannot be used: ${cause}`)
    }
  }
  const cert = read('certificate', checkCurrent)
  const ca = read('clientCa', checkCurrent)
  const key = read('key', (pem) => {
    if (pem === '') throw new Error('it is empty')
    createSecureContext({ key: pem, cert })
  })
  return { key, cert, ca, keyFile: pathOf('key'), certFile: pathOf('certificate') }
}

function checkCurrent(pem: string): void {
  const { validTo } = new X509Certificate(pem)
  if (Date.parse(validTo) < Date.now()) throw new Error(`it expired on ${validTo}`)
}
