// Turns what a workbook stores in a cell into the text that a clean CSV file would have.
import { HOUR } from '../../../core/units.js'
import { quoted } from '../messages.js'

/** A number gives the width to which zeros fill it, as a post code's format does. */
export type NumberFormat = 'plain' | 'date' | 'percent' | number

export interface CellContext {
  readonly strings: readonly string[]
  /** By a cell's style. */
  readonly formats: readonly NumberFormat[]
  readonly from1904: boolean
  /** The program that wrote the workbook left its formulas for a spreadsheet to work out. */
  readonly uncalculated: boolean
}

export interface StoredCell {
  readonly type: string
  readonly style: number
  formula: boolean
  value: string | undefined
}

export interface CellValue {
  readonly text: string
  readonly exact?: boolean
  readonly fault?: string
}

const DAY = 24 * HOUR
/** Day 0 of each date system. The first makes up for a 29 February 1900 that never was. */
const EPOCH_1900 = Date.UTC(1899, 11, 30)
const EPOCH_1904 = Date.UTC(1904, 0, 1)
const LAST_INSTANT = Date.UTC(9999, 11, 31)
const DATE_FORMAT_IDS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
]
const PERCENT_FORMAT_IDS = [9, 10]
const LONGEST_FORMAT = 255

/** A spreadsheet keeps 15 digits. What lies beyond, or after ten decimals, is binary noise. */
const DIGITS = 15
const DECIMALS = 10

export function numberFormat(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) {
    if (DATE_FORMAT_IDS.some(([first, last]) => id >= first && id <= last)) return 'date'
    return PERCENT_FORMAT_IDS.includes(id) ? 'percent' : 'plain'
  }
  // Literal text, padding, colours and currencies say nothing of the value.
  const bare = code.slice(0, LONGEST_FORMAT).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, '')
  if (/[dmyhs]/i.test(bare)) return 'date'
  if (bare.includes('%')) return 'percent'
  return /^0+$/.test(bare) ? bare.length : 'plain'
}

export function cellValue(cell: StoredCell, context: CellContext): CellValue {
  const { type, value = '' } = cell
  if (cell.formula && lacksResult(cell, context)) {
    return faulty('=', 'the formula has no result yet; recalculate the workbook and save it')
  }
  if (type === 'e') return faulty(value || '#', `the cell shows the error ${quoted(value)}`)
  if (value === '') return { text: '' }
  if (type === 'n') return numberValue(value, context.formats[cell.style] ?? 'plain', context)
  if (type === 'b') return { text: String(value === '1' || value === 'true') }
  if (type === 'd') return isoDateValue(value)
  const text: string | undefined = type === 's' ? context.strings[Number(value)] : value
  return text === undefined ? unreadable(value) : { text: unescaped(text).trim() }
}

/** Some libraries store a 0 in place of the result. */
function lacksResult({ type, value }: StoredCell, { uncalculated }: CellContext): boolean {
  if (type !== 'n') return value === undefined
  return !value || (uncalculated && value === '0')
}

function numberValue(value: string, format: NumberFormat, context: CellContext): CellValue {
  const number = Number(value)
  if (!Number.isFinite(number)) return unreadable(value)
  if (format === 'date') {
    const time = (context.from1904 ? EPOCH_1904 : EPOCH_1900) + Math.round(number * DAY)
    if (number < 0 || time > LAST_INSTANT) return unreadable(value)
    return { text: number < 1 ? wallClock(time).slice(11) || '00:00:00' : wallClock(time) }
  }
  if (Math.abs(number) >= 10 ** DIGITS) {
    return faulty(
      value,
      `${quoted(value)} may have lost digits; format the cell as text and retype it`,
    )
  }
  if (format === 'percent') return { text: `${decimal(number * 100)}%`, exact: true }
  const width = format !== 'plain' && number >= 0 && Number.isInteger(number) ? format : 0
  return { text: decimal(number).padStart(width, '0'), exact: true }
}

function decimal(number: number): string {
  if (Number.isInteger(number)) return String(number)
  const wholeDigits = String(Math.trunc(Math.abs(number))).length
  const fixed = number.toFixed(Math.max(0, Math.min(DECIMALS, DIGITS - wholeDigits)))
  return fixed.includes('.') ? fixed.replace(/\.?0*$/, '') : fixed
}

/** Strict workbooks store dates as text, with the same noise in the seconds. */
function isoDateValue(value: string): CellValue {
  const [, clock, fraction = ''] = /^(\d{4}-\d\d-\d\dT[\d:]{8})(\.\d+)?$/.exec(value) ?? []
  const time = Date.parse(`${clock}Z`) + Math.round(Number(fraction) * 1000)
  return { text: Number.isNaN(time) ? value : wallClock(time) }
}

/** A date cell has no time zone, so the text has none: it is then read as Madrid's time. */
function wallClock(time: number): string {
  return new Date(time)
    .toISOString()
    .replace('T', ' ')
    .replace(/(( 00:00:00)?\.000)?Z$/, '')
}

/** A character that XML cannot hold is written like `_x000D_`. */
function unescaped(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  )
}

function faulty(text: string, fault: string): CellValue {
  return { text, fault }
}

function unreadable(value: string): CellValue {
  return faulty(value, `the stored value ${quoted(value)} does not fit the cell's format`)
}
