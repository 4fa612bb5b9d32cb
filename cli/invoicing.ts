import { dirname, resolve } from 'node:path'
import { madeUpParticulars } from '../core/members/particulars.js'
import type { MarketSettings } from '../core/settings.js'
import type { SignerFiles } from '../persistence/documents/signing.js'

const SANDBOX_COMPANY = madeUpParticulars('Cierzo Sandbox, S.L.', 9_999_999)

/** A sandbox invoices as a made-up company, unless it is given one. */
export function sandboxSettings(settings: MarketSettings): MarketSettings {
  const invoicing = settings.invoicing.taxId === '' ? SANDBOX_COMPANY : settings.invoicing
  return { ...settings, sandbox: true, invoicing }
}

/** Paths start from the configuration file's directory. */
export function signerFiles(
  written: SignerFiles | undefined,
  config = '.',
): SignerFiles | undefined {
  const from = (path: string): string => resolve(dirname(config), path)
  return written && { certificate: from(written.certificate), key: from(written.key) }
}
