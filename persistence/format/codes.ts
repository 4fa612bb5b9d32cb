import type { Validity } from '../../core/commands.js'
import type { RemovalReason, TradePhase } from '../../core/events.js'
import type { OrderType } from '../../core/order-types.js'
import type { Area } from '../../core/products/families.js'

// The numbers under which the journal stores words. A new word takes the next free number, and no
// number ever changes its meaning.

type Codes<Word extends string> = Readonly<Record<Word, number>>

/** The form of every command and event that has no binary one. */
export const JSON_FORM = 0
export const COMMAND_FORMS = { order: 1, cancel: 2 } as const
export const EVENT_FORMS = {
  trade: 1,
  accepted: 2,
  replaced: 3,
  filled: 4,
  restated: 5,
  removed: 6,
} as const

/** Up to 15. */
export const ORDER_TYPE_CODES: Codes<OrderType> = {
  simple: 0,
  market: 1,
  fak: 2,
  fok: 3,
  iceberg: 4,
  aon: 5,
  take: 6,
}

/** Up to 7. */
export const VALIDITY_CODES: Codes<Validity> = { session: 0, auction: 1, extended: 2 }

export const TRADE_PHASE_CODES: Codes<TradePhase> = { auction: 0, continuous: 1, otc: 2 }

export const AREA_CODES: Codes<Area> = { PVB: 0, TVB: 1, AVB: 2 }

export const REMOVAL_CODES: Codes<RemovalReason> = {
  cancelled: 0,
  unfilled: 1,
  expired: 2,
  throttled: 3,
  unknown_product: 4,
  closed: 5,
  unknown_order: 6,
  duplicate_id: 7,
  not_allowed: 8,
  not_authorised: 9,
  bad_quantity: 10,
  bad_price: 11,
  price_limit: 12,
  operating_limit: 13,
  self_match: 14,
  group_match: 15,
  needs_confirmation: 16,
  disconnected: 17,
  kill_switch: 18,
  protection: 19,
}

/** Gives the function that finds a number's word. */
export function decoderOf<Word extends string>(
  what: string,
  codes: Codes<Word>,
): (code: number) => Word {
  const words: (Word | undefined)[] = []
  for (const word in codes) words[codes[word]] = word
  return (code) => words[code] ?? unknownCode(what, code)
}

export function unknownCode(what: string, code: number): never {
  throw new Error(`The journal holds ${what} ${code}, which this version of Cierzo does not know.`)
}
