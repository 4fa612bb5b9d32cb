export const BEGIN_STRING = 'FIX.4.4'

export const SOH = 0x01
export const SPACE = 0x20
export const MINUS = 0x2d
export const POINT = 0x2e
export const ZERO = 0x30
export const COLON = 0x3a
export const EQUALS = 0x3d
export const NO = 0x4e
export const YES = 0x59

/** `10=nnn` and its SOH. */
export const TRAILER_BYTES = 7

export function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9
}

/** The number that the bytes spell, or -1 unless they are all digits and there is at least one. */
export function readDigits(bytes: Uint8Array, start: number, end: number): number {
  let value = 0
  for (let at = start; at < end; at++) {
    if (!isDigit(bytes[at])) return -1
    value = value * 10 + (bytes[at] - ZERO)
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
