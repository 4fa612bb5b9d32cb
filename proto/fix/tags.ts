// Import as `* as Tag`: the compiler then folds each tag to a constant.
import type { Format } from './generated/table.js'

export * from './generated/tags.js'

export const IcebergStep = 20001
export const WarningConfirmed = 20002
export const CancelOnDisconnect = 20003
export const KillSwitch = 20004
export const ProtectionQty = 20005
export const ProtectionWindowMs = 20006
export const Portfolio = 20007

interface CustomField {
  readonly tag: number
  readonly format: Format
  /** The MsgTypes that may carry it. */
  readonly messages: readonly string[]
}

/** The venue's own fields. They are inbound only, so that a stock dictionary passes our output. */
export const CUSTOM_FIELDS: readonly CustomField[] = [
  { tag: IcebergStep, format: 'decimal', messages: ['D', 'G'] },
  { tag: WarningConfirmed, format: 'flag', messages: ['D', 'G', 'i'] },
  { tag: CancelOnDisconnect, format: 'flag', messages: ['A'] },
  { tag: KillSwitch, format: 'flag', messages: ['q'] },
  { tag: ProtectionQty, format: 'decimal', messages: ['a'] },
  { tag: ProtectionWindowMs, format: 'integer', messages: ['a'] },
  { tag: Portfolio, format: 'text', messages: ['q'] },
]
