import {
  GREATEST_AUCTION_PRICE,
  type AuctionMethod,
  type AuctionRules,
} from '../../core/auction/clearing.js'
import { formatPrice, parseScaled, type Price } from '../../core/units.js'
import { InputError } from '../../proto/input-error.js'
import { quoted } from '../../proto/tables/messages.js'
import { NumberStyle } from '../../proto/tables/number-style.js'

export interface AuctionFlags {
  readonly method: AuctionMethod
  readonly lot: string
  readonly tick: string
  readonly reference?: string
  readonly plot?: string
  readonly json?: boolean
}

/** The rules that the flags state. Throws an InputError if any flag is faulty. */
export function checkFlags(flags: AuctionFlags): AuctionRules {
  // This also keeps a slip of the arguments from overwriting the book.
  if (flags.plot !== undefined && !/\.svg$/i.test(flags.plot)) {
    throw flagError('--plot', 'a file name ending in .svg', flags.plot)
  }
  const lot = parseScaled(flags.lot, 0) ?? 0
  if (lot <= 0) throw flagError('--lot', 'a positive whole number', flags.lot)
  const tick = parsePrice(flags.tick) ?? 0
  if (tick <= 0) throw flagError('--tick', 'a positive multiple of 0.001', flags.tick)
  if (flags.reference === undefined) return { method: flags.method, lot, tick }

  const reference = parsePrice(flags.reference)
  if (reference === undefined || reference % tick !== 0) {
    throw flagError('--reference', `a multiple of the tick, ${formatPrice(tick)}`, flags.reference)
  }
  return { method: flags.method, lot, tick, reference }
}

function parsePrice(text: string): Price | undefined {
  const meanings = new NumberStyle(true).meanings(text)
  const price = meanings.length === 1 ? parseScaled(meanings[0], 3) : undefined
  return price !== undefined && Math.abs(price) <= GREATEST_AUCTION_PRICE ? price : undefined
}

function flagError(flag: string, expected: string, given: string): InputError {
  return new InputError(`${flag} must be ${expected}, not ${quoted(given)}`)
}
