import { commandValue, HOUR, MINUTE, NOT_A_VALUE, SECOND } from '../../core/units.js'
import type { Day, Instant } from '../../core/units.js'
import { Byte, readDigits } from './bytes.js'
import type { Format } from './generated/table.js'

const { COLON, MINUS, NINE, NO, POINT, YES, ZERO } = Byte

export const DAY = 24 * HOUR

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= NINE
}

/** Whether a value that is not empty is well formed. */
export function hasFormat(format: Format, bytes: Buffer, start: number, end: number): boolean {
  switch (format) {
    case 'text':
    case 'list':
    case 'data':
      return true
    case 'char':
      return end - start === 1
    case 'count':
      return isInteger(bytes, start, end)
    case 'decimal':
      return isDecimal(bytes, start, end)
    case 'timestamp':
      return !Number.isNaN(readTimestamp(bytes, start, end))
    case 'flag':
      return end - start === 1 && (bytes[start] === YES || bytes[start] === NO)
    case 'integer':
      return isInteger(bytes, bytes[start] === MINUS ? start + 1 : start, end)
    case 'date':
      return !Number.isNaN(readDate(bytes, start, end))
    case 'time':
      return readTime(bytes, start, end) >= 0
  }
}

function isInteger(bytes: Buffer, start: number, end: number): boolean {
  const value = readDigits(bytes, start, end)
  return value >= 0 && value <= Number.MAX_SAFE_INTEGER
}

function isDecimal(bytes: Buffer, start: number, end: number): boolean {
  let digits = 0
  let points = 0
  for (let at = bytes[start] === MINUS ? start + 1 : start; at < end; at++) {
    if (isDigit(bytes[at])) digits++
    else if (bytes[at] !== POINT || ++points > 1) return false
  }
  return digits > 0
}

/** A decimal as a whole number of 10^-`places`, or NOT_A_VALUE if that would not be exact. */
export function readScaled(bytes: Buffer, start: number, end: number, places: number): number {
  const negative = bytes[start] === MINUS
  let at = negative ? start + 1 : start
  let units = 0
  let digits = 0
  for (; at < end && isDigit(bytes[at]); at++, digits++) units = units * 10 + (bytes[at] - ZERO)
  if (at < end && bytes[at] === POINT) at++
  for (let place = 0; place < places; place++) {
    units *= 10
    if (at < end && isDigit(bytes[at])) {
      units += bytes[at++] - ZERO
      digits++
    }
  }
  for (; at < end && bytes[at] === ZERO; at++) digits++
  return at < end || digits === 0 ? NOT_A_VALUE : commandValue(negative ? 0 - units : units)
}

// Nearly every date on the wire is today's, so the last conversion is kept.
const lastDate = { digits: 19700101, day: 0 }

/** `YYYYMMDD`, or NaN. */
export function readDate(bytes: Buffer, start: number, end: number): Day {
  const digits = end - start === 8 ? readDigits(bytes, start, end) : -1
  if (digits === lastDate.digits) return lastDate.day
  const month = (Math.floor(digits / 100) % 100) - 1
  const date = new Date(0)
  date.setUTCFullYear(Math.floor(digits / 10_000), month, digits % 100)
  if (digits < 0 || date.getUTCMonth() !== month) return NaN
  lastDate.digits = digits
  lastDate.day = (date.getTime() / DAY) | 0
  return lastDate.day
}

/** `HH:MM:SS` with up to nine decimals, as milliseconds, or -1. */
function readTime(bytes: Buffer, start: number, end: number): number {
  if (end - start < 8 || bytes[start + 2] !== COLON || bytes[start + 5] !== COLON) return -1
  const hour = readPair(bytes, start)
  const minute = readPair(bytes, start + 3)
  const second = readPair(bytes, start + 6)
  if (hour > 23 || minute > 59 || second > 60) return -1
  const whole = hour * HOUR + minute * MINUTE + second * SECOND
  if (end - start === 8) return whole
  const decimals = end - start - 9
  const fraction = decimals > 9 ? -1 : readDigits(bytes, start + 9, end)
  if (bytes[start + 8] !== POINT || fraction < 0) return -1
  return whole + (decimals === 3 ? fraction : Math.floor((fraction * SECOND) / 10 ** decimals))
}

/** Two digits; anything else reads as too large for a time. */
function readPair(bytes: Buffer, at: number): number {
  const tens = bytes[at]
  const ones = bytes[at + 1]
  return isDigit(tens) && isDigit(ones) ? (tens - ZERO) * 10 + (ones - ZERO) : 100
}

/** `YYYYMMDD-HH:MM:SS[.sss]` in UTC, or NaN. */
export function readTimestamp(bytes: Buffer, start: number, end: number): Instant {
  const time = readTime(bytes, start + 9, end)
  if (time < 0 || bytes[start + 8] !== MINUS) return NaN
  return readDate(bytes, start, start + 8) * DAY + time
}

/** `YYYYMMDD-HH:MM:SS.sss` */
export function formatTimestamp(time: Instant): string {
  return new Date(time).toISOString().replaceAll('-', '').replace('T', '-').slice(0, -1)
}

export function formatDate(day: Day): string {
  return formatTimestamp(day * DAY).slice(0, 'YYYYMMDD'.length)
}
