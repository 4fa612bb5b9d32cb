import type { Logger } from 'pino'
import type { MarketState } from '../../core/state.js'
import { Documents } from '../../persistence/documents/documents.js'
import { Issuer } from '../../persistence/documents/issuer.js'
import { readSigner } from '../../persistence/documents/signing.js'
import { isInvoiceable } from '../../proto/facturae/parties.js'
import { validityOf } from '../../proto/facturae/signer.js'
import type { Engine } from './engine.js'
import type { VenuePlan } from './plan.js'

const EXPIRY_NOTICE_MS = 30 * 86_400_000
const MOST_NAMED = 10

function signerFault({ signer, settings }: VenuePlan): string | false {
  if (signer === undefined) return !settings.sandbox && 'invoicing.certificate is missing'
  try {
    const { to } = validityOf(readSigner(signer))
    const end = new Date(to).toISOString()
    return to < Date.now() + EXPIRY_NOTICE_MS && `invoicing.certificate is valid only until ${end}`
  } catch (error) {
    return (error as Error).message
  }
}

function invoicingFaults(plan: VenuePlan, { agents }: Readonly<MarketState>): string[] {
  const lacking = [...agents.values()]
    .filter(({ segments, particulars }) => segments.length > 0 && !isInvoiceable(particulars))
    .map(({ name }) => name)
  const names = lacking.slice(0, MOST_NAMED).join(', ') + (lacking.length > MOST_NAMED ? '…' : '')
  return [
    !isInvoiceable(plan.settings.invoicing) && 'invoicing.company is missing',
    signerFault(plan),
    lacking.length > 0 && `these agents have no particulars: ${names}`,
  ].filter((fault) => fault !== false)
}

/** Starts making documents, and says at once what would hold them up. */
export function openDocuments(
  plan: VenuePlan,
  { directory, journal, history, sequencer: { market } }: Engine,
  log: Logger,
): { documents: Documents; close(): Promise<void> } {
  const faults = invoicingFaults(plan, market.view)
  if (faults.length > 0) {
    log.warn(`Invoices will be numbered and kept, but their files may wait: ${faults.join('; ')}`)
  }
  const documents = new Documents(directory, market)
  const warn = (message: string): void => log.warn(message)
  const issuer = new Issuer({ directory, streams: journal.streams, history, documents, warn })
  return { documents, close: () => issuer.close().then(() => documents.close()) }
}
