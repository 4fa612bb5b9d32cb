import { Denial, type DenialDetails, type DenialReason } from '../../core/operations/operation.js'
import { HttpError } from '../http/errors.js'

const STATUSES: Partial<Record<DenialReason, number>> = {
  bad_request: 400,
  not_authorised: 403,
  not_found: 404,
  conflict: 409,
  throttled: 429,
}
const REFUSED_BY_THE_RULES = 422

export function errorOf({ reason, message, row, field }: DenialDetails): HttpError {
  return new HttpError(STATUSES[reason] ?? REFUSED_BY_THE_RULES, reason, message, { row, field })
}

/** What the core found. Its denial is thrown, and so refuses the request. */
export function orRefuse<Found>(found: Found | Denial): Found {
  if (found instanceof Denial) throw errorOf(found.details)
  return found
}
