import { InputError } from '../input-error.js'
import { nearestName } from '../nearest-name.js'

const LONGEST_QUOTE = 60

export function lineError(file: string, line: number, cause: string): InputError {
  return new InputError(`${file}, line ${line}: ${cause}`)
}

/** A user's text for a message: short, and unable to drive a terminal. */
export function quoted(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `"${short.replace(/[\p{Cc}\p{Cf}]/gu, escape)}"`
}

/** What to write instead of `typed`: the nearest name, or else all of them. */
export function suggestion(typed: string, names: readonly string[]): string {
  const nearest = nearestName(typed, names)
  return nearest === undefined ? `use one of: ${names.join(', ')}` : `did you mean "${nearest}"?`
}
