// Flags that hold a date or a time, written in any way that a file's may be.
import type { Day, Instant } from '../core/units.js'
import { InputError } from '../proto/input-error.js'
import { parseMadridTime, parseWrittenDay } from '../proto/madrid-time.js'
import { printable } from './table.js'

export function dayFlag(flag: string, text: string): Day {
  return naming(flag, () => parseWrittenDay(text))
}

export function timeFlag(flag: string, text: string): Instant {
  return naming(flag, () => parseMadridTime(text))
}

function naming<T>(flag: string, parse: () => T): T {
  try {
    return parse()
  } catch (error) {
    throw new InputError(printable(`${flag}: ${(error as Error).message}`), { cause: error })
  }
}
