// Each of these writes a value's text at a place, and gives the place after it. They write whole
// words, so they may spoil up to three bytes beyond.
import { Byte } from './bytes.js'

const { SOH, MINUS, POINT, ZERO, QUESTION_MARK } = Byte
const GROUP = 10_000
const MAX_INT32 = 0x7fffffff

/** The four digits of each number below 10,000, as a little-endian word. */
const GROUPS = new Int32Array(GROUP)
for (let value = 0; value < GROUP; value++) {
  const lastDigit = (ZERO + (value % 10)) << 24
  GROUPS[value] = (value < 10 ? ZERO * 0x010101 : GROUPS[Math.floor(value / 10)] >>> 8) | lastDigit
}

/** A character that would end the field, or is not latin1, becomes `?`. */
export function putText(view: DataView, at: number, text: string): number {
  const { length } = text
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index)
    // With the choice among the call's arguments, V8 would not inline the call.
    const byte = code === SOH || code > 0xff ? QUESTION_MARK : code
    view.setUint8(at + index, byte)
  }
  return at + length
}

export function putInteger(view: DataView, at: number, value: number): number {
  return putWhole(view, putSign(view, at, value), Math.abs(value))
}

/** Two decimals, or three where the third is not zero. */
export function putThousandths(view: DataView, at: number, value: number): number {
  const size = Math.abs(value)
  const whole = size > MAX_INT32 ? Math.floor(size / 1000) : ((size | 0) / 1000) | 0
  const point = putWhole(view, putSign(view, at, value), whole)
  const word = GROUPS[size - whole * 1000]
  view.setInt32(point, (word & ~0xff) | POINT, true)
  return point + (word >>> 24 === ZERO ? 3 : 4)
}

/** `units` of 10^-`places`, exactly, without the zeros that follow the second decimal. */
export function putDecimal(view: DataView, at: number, units: number, places: number): number {
  const scale = 10 ** places
  const size = Math.abs(units)
  const fraction = size % scale
  const point = putWhole(view, putSign(view, at, units), (size - fraction) / scale)
  // The leading 1 holds the fraction's zeros in place, until the point takes its own.
  let end = putWhole(view, point, scale + fraction)
  view.setUint8(point, POINT)
  while (end > point + 3 && view.getUint8(end - 1) === ZERO) end--
  return end
}

/** A number below 1,000 with its leading zeros, and then a SOH. */
export function putThreeDigitsAndSoh(view: DataView, at: number, value: number): number {
  view.setInt32(at, (GROUPS[value] >>> 8) | (SOH << 24), true)
  return at + 4
}

function putSign(view: DataView, at: number, value: number): number {
  if (value >= 0) return at
  view.setUint8(at, MINUS)
  return at + 1
}

function putWhole(view: DataView, at: number, value: number): number {
  if (value < GROUP) return putFirstGroup(view, at, value)
  // Division is several times faster on 32-bit integers.
  const high = value > MAX_INT32 ? Math.floor(value / GROUP) : ((value | 0) / GROUP) | 0
  const end = high < GROUP ? putFirstGroup(view, at, high) : putWhole(view, at, high)
  view.setInt32(end, GROUPS[value - high * GROUP], true)
  return end + 4
}

function putFirstGroup(view: DataView, at: number, value: number): number {
  const zeros = value < 100 ? (value < 10 ? 3 : 2) : value < 1000 ? 1 : 0
  view.setInt32(at, GROUPS[value] >> (8 * zeros), true)
  return at + 4 - zeros
}
