import type { Invoice } from '../../core/clearing/invoices.js'
import type { Note } from '../../core/clearing/note.js'
import type { Particulars } from '../../core/members/particulars.js'
import type { Instant } from '../../core/units.js'
import { isInvoiceable } from '../../proto/facturae/parties.js'
import { validityOf } from '../../proto/facturae/signer.js'
import { invoicePage } from '../../proto/pages/invoice-page.js'
import { notePage } from '../../proto/pages/note-page.js'
import { documentPath, storeOnce } from './files.js'
import { NotReadyError, signerOf } from './signing.js'
import type { DocumentEvent, Format } from '../streams/documents.js'

export interface DocumentJob {
  readonly event: DocumentEvent
  readonly time: Instant
  readonly format: Format
  /** Today's company data. They stand in only for those that were missing on the day of issue. */
  readonly current?: { readonly venue: Particulars; readonly agent?: Particulars | undefined }
}

export interface DocumentFile {
  readonly name: string
  readonly text: string
}

/** Either the file, or a sentence that says what it waits for. */
export type Issued = { readonly file: DocumentFile } | { readonly waiting: string }

function companyOf(party: 'venue' | 'agent', then: Particulars, job: DocumentJob): Particulars {
  const company = isInvoiceable(then) ? then : job.current?.[party]
  if (company !== undefined && isInvoiceable(company)) return company
  throw new NotReadyError(
    party === 'venue'
      ? "the operator's company data (invoicing.company) are missing"
      : "the agent's company data (its particulars) are missing",
  )
}

function completeInvoice(invoice: Invoice, job: DocumentJob): Invoice {
  const isSale = invoice.kind === 'sale'
  const seller = companyOf(isSale ? 'agent' : 'venue', invoice.seller, job)
  return { ...invoice, seller, buyer: companyOf(isSale ? 'venue' : 'agent', invoice.buyer, job) }
}

function completeNote(note: Note, job: DocumentJob): Note {
  const venue = companyOf('venue', note.venue, job)
  return { ...note, venue, holder: companyOf('agent', note.holder, job) }
}

async function sign(data: string, invoice: Invoice, issuedAt: Instant): Promise<string> {
  const signer = await signerOf(data)
  const { from, to } = validityOf(signer)
  if (to < Math.max(issuedAt, Date.now())) throw new NotReadyError('the certificate has expired')
  if (from > Math.max(issuedAt, Date.now())) {
    throw new NotReadyError('the certificate is not valid yet')
  }
  const { signInvoice } = await import('../../proto/facturae/sign.js')
  return signInvoice(invoice, signer, new Date(Math.max(issuedAt, from)))
}

/** An invoice's files are made from one stored completion, so they cannot disagree. */
async function settledInvoice(data: string, invoice: Invoice, job: DocumentJob): Promise<Invoice> {
  if (isInvoiceable(invoice.seller) && isInvoiceable(invoice.buyer)) return invoice
  const path = documentPath(data, 'completed', `${invoice.id}.json`)
  return JSON.parse(await storeOnce(path, () => JSON.stringify(completeInvoice(invoice, job))))
}

async function make(data: string, job: DocumentJob): Promise<string> {
  const { event, format, time } = job
  if (event.type === 'noted') return notePage(completeNote(event.note, job))
  const invoice = await settledInvoice(data, event.invoice, job)
  return format === 'html' ? invoicePage(invoice) : sign(data, invoice, time)
}

/** Gives a document's file from the data directory, where the first to ask for it stores it. */
export async function issue(data: string, job: DocumentJob): Promise<Issued> {
  const { event, format } = job
  const [folder, name] =
    event.type === 'invoiced'
      ? ['invoices', `${event.invoice.id}.${format}`]
      : ['notes', `${event.note.id}.v${event.note.version}.${format}`]
  try {
    const text = await storeOnce(documentPath(data, folder, name), () => make(data, job))
    return { file: { name, text } }
  } catch (error) {
    if (!(error instanceof NotReadyError)) throw error
    return { waiting: `${name} cannot be made yet: ${error.message}.` }
  }
}
