import type { Days, JournalReader } from '../../persistence/reports/reader.js'
import type { Output } from './output.js'

export interface ReportJob {
  /** The data directory. */
  readonly data: string
  readonly days: Days
  readonly journal: JournalReader
  readonly out: Output
  warn(message: string): void
}

export type Report = (job: ReportJob) => void | Promise<void>

/** One line for each kind. Its code is loaded only when it is asked for. */
export const REPORT_KINDS: Readonly<Record<string, () => Promise<Report>>> = {
  // The market's own tables.
  trades: async () => (await import('./trading.js')).writeTrades,
  prices: async () => (await import('./trading.js')).writePrices,
  results: async () => (await import('./results.js')).writeResults,
  notifications: async () => (await import('./notifications.js')).writeNotifications,
  ccp: async () => (await import('./trading.js')).writeCcp,

  // Documents in an official format.
  invoices: async () => (await import('./invoices.js')).reportInvoices,
  remit: async () => (await import('./remit.js')).reportRemit,
}
