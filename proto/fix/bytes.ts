export const BEGIN_STRING = 'FIX.4.4'

/**
 * Copy what you need into constants of your own file. V8 builds those into its machine code, while
 * it fetches and checks an imported one at every use, which slows a loop over bytes by a third.
 */
export const Byte = {
  SOH: 0x01,
  MINUS: 0x2d,
  POINT: 0x2e,
  ZERO: 0x30,
  NINE: 0x39,
  COLON: 0x3a,
  EQUALS: 0x3d,
  QUESTION_MARK: 0x3f,
  NO: 0x4e,
  YES: 0x59,
} as const

const { ZERO, NINE } = Byte

/** `10=nnn` and its SOH. */
export const TRAILER_BYTES = 7

/** The number that the bytes spell, or -1 unless they are all digits and there is at least one. */
export function readDigits(bytes: Uint8Array, start: number, end: number): number {
  let value = 0
  for (let at = start; at < end; at++) {
    const byte = bytes[at]
    if (!(byte >= ZERO && byte <= NINE)) return -1
    value = value * 10 + (byte - ZERO)
  }
  return start < end ? value : -1
}

/** Whether the bytes from `start` on spell `text`. */
export function spells(bytes: Uint8Array, start: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (bytes[start + index] !== text.charCodeAt(index)) return false
  }
  return true
}
