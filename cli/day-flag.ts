import type { Day } from '../core/units.js'
import { InputError } from '../proto/input-error.js'
import { parseWrittenDay } from '../proto/madrid-time.js'
import { printable } from './table.js'

/** A flag's date, written in any way that a file's may be. */
export function dayFlag(flag: string, text: string): Day {
  try {
    return parseWrittenDay(text)
  } catch (error) {
    throw new InputError(printable(`${flag}: ${(error as Error).message}`), { cause: error })
  }
}
