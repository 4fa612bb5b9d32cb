// How every message says that something was refused.
import { type Refusal, refuse } from '../../core/refusals.js'

/** The value of any reject-reason field when FIX lists none that fits. */
export const OTHER_REASON = 99

/** For Text (58). Programs read the word before the colon. */
export function refusalText({ reason, message }: Record<'reason' | 'message', string>): string {
  return `${reason}: ${message}`
}

export function notOffered(what: string): Refusal {
  return refuse('not_allowed', `The venue does not offer ${what}.`)
}
