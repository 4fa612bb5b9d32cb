/** SessionRejectReason (373), and its words in the standard. */
const REASONS = {
  invalidTag: [0, 'Invalid tag number'],
  missingTag: [1, 'Required tag missing'],
  foreignTag: [2, 'Tag not defined for this message type'],
  emptyValue: [4, 'Tag specified without a value'],
  wrongValue: [5, 'Value is incorrect (out of range) for this tag'],
  wrongFormat: [6, 'Incorrect data format for value'],
  wrongCompId: [9, 'CompID problem'],
  wrongTime: [10, 'SendingTime accuracy problem'],
  invalidType: [11, 'Invalid MsgType'],
  repeatedTag: [13, 'Tag appears more than once'],
  misplacedTag: [14, 'Tag specified out of required order'],
  misplacedInGroup: [15, 'Repeating group fields out of order'],
  wrongGroupCount: [16, 'Incorrect NumInGroup count for repeating group'],
} as const

/** Why a message earns a session-level Reject. */
export interface Violation {
  /** SessionRejectReason (373). */
  readonly reason: number
  readonly text: string
  readonly tag: number
}

export function violation(kind: keyof typeof REASONS, tag: number): Violation {
  const [reason, text] = REASONS[kind]
  return { reason, text, tag }
}
