import { readFileSync } from 'node:fs'
import { parseSigner, type Signer } from '../../proto/facturae/signer.js'
import { documentPath, readIfThere, replaceFile, storeOnce } from './files.js'

const SIGNING_FILE = 'signing.json'

export interface SignerFiles {
  readonly certificate: string
  readonly key: string
}

interface Signing {
  readonly sandbox: boolean
  readonly files?: SignerFiles | undefined
}

/** A document waits for something that only the operator can give. */
export class NotReadyError extends Error {}

export function readSigner({ certificate, key }: SignerFiles): Signer {
  try {
    return parseSigner(readFileSync(certificate, 'utf8'), readFileSync(key, 'utf8'))
  } catch (error) {
    const cause = (error as Error).message
    throw new NotReadyError(`invoicing.certificate and invoicing.key cannot sign: ${cause}`)
  }
}

/** Notes where the operator's key is, for a report that has no configuration. It is not copied. */
export function recordSigning(data: string, signing: Signing): Promise<void> {
  return replaceFile(documentPath(data, SIGNING_FILE), JSON.stringify(signing))
}

async function sandboxSigner(data: string): Promise<Signer> {
  const pem = await storeOnce(documentPath(data, 'sandbox.pem'), async () =>
    (await import('../../proto/facturae/sandbox-signer.js')).makeSandboxSigner(),
  )
  return parseSigner(pem, pem)
}

/** Read afresh each time, so that a renewed certificate needs no restart. */
export async function signerOf(data: string): Promise<Signer> {
  const recorded = await readIfThere(documentPath(data, SIGNING_FILE))
  const { sandbox, files } = JSON.parse(recorded ?? '{}') as Partial<Signing>
  if (files !== undefined) return readSigner(files)
  if (sandbox) return sandboxSigner(data)
  throw new NotReadyError('the venue was started without invoicing.certificate and invoicing.key')
}
