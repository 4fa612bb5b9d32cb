import {
  GREATEST_AUCTION_PRICE,
  type AuctionMethod,
  type AuctionRules,
} from '../../core/auction/clearing.js'
import { formatPrice, parseScaled, type Price } from '../../core/units.js'
import { InputError } from '../input-error.js'
import { quoted } from '../tables/messages.js'
import { NumberStyle } from '../tables/number-style.js'

export interface TypedRules {
  readonly method: AuctionMethod
  readonly lot: string
  readonly tick: string
  readonly reference?: string
}

/** Throws an InputError if a setting is faulty, and puts `prefix` before its name. */
export function readRules(typed: TypedRules, prefix = ''): AuctionRules {
  const fault = (name: keyof TypedRules, expected: string): InputError =>
    new InputError(`${prefix}${name} must be ${expected}, not ${quoted(typed[name] ?? '')}`)
  const lot = parseScaled(typed.lot, 0) ?? 0
  if (lot <= 0) throw fault('lot', 'a positive whole number')
  const tick = parsePrice(typed.tick) ?? 0
  if (tick <= 0) throw fault('tick', 'a positive multiple of 0.001')
  if (typed.reference === undefined) return { method: typed.method, lot, tick }

  const reference = parsePrice(typed.reference)
  if (reference === undefined || reference % tick !== 0) {
    throw fault('reference', `a multiple of the tick, ${formatPrice(tick)}`)
  }
  return { method: typed.method, lot, tick, reference }
}

function parsePrice(text: string): Price | undefined {
  const meanings = new NumberStyle(',').meanings(text)
  const price = meanings.length === 1 ? parseScaled(meanings[0], 3) : undefined
  return price !== undefined && Math.abs(price) <= GREATEST_AUCTION_PRICE ? price : undefined
}
