/** Why the market refuses an order. Where several apply, the earliest in this list is given. */
export const REFUSAL_REASONS = [
  'throttled',
  'unknown_product',
  'closed',
  'unknown_order',
  'duplicate_id',
  'not_allowed',
  'not_authorised',
  'bad_quantity',
  'bad_price',
  'price_limit',
  'operating_limit',
  'self_match',
  'group_match',
  'needs_confirmation',
] as const

export type RefusalReason = (typeof REFUSAL_REASONS)[number]

export interface Refusal {
  readonly reason: RefusalReason
  /** A sentence for a person. */
  readonly message: string
}

export function refuse(reason: RefusalReason, message: string): Refusal {
  return { reason, message }
}
