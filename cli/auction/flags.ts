import type { AuctionRules } from '../../core/auction/clearing.js'
import { readRules, type TypedRules } from '../../proto/auction/typed-rules.js'
import { InputError } from '../../proto/input-error.js'
import { quoted } from '../../proto/tables/messages.js'

export interface AuctionFlags extends TypedRules {
  readonly plot?: string
  readonly json?: boolean
}

/** The rules that the flags state. Throws an InputError if any flag is faulty. */
export function checkFlags(flags: AuctionFlags): AuctionRules {
  // This also keeps a slip of the arguments from overwriting the book.
  if (flags.plot !== undefined && !/\.svg$/i.test(flags.plot)) {
    throw new InputError(`--plot must be a file name ending in .svg, not ${quoted(flags.plot)}`)
  }
  return readRules(flags, '--')
}
