import { Temporal } from 'temporal-polyfill'
import { existingDay, FIRST_YEAR, formatDay, LAST_YEAR, twoDigits } from '../core/calendar/days.js'
import type { MarketDay } from '../core/calendar/market-day.js'
import { type Day, HOUR, type Instant, MINUTE, SECOND } from '../core/units.js'
import { InputError } from './input-error.js'

const DAY = 24 * HOUR
const MAX_CACHED_DAYS = 1024

/** A day with all that is needed to tell its time without asking the time zone again. */
interface ZonedDay {
  readonly marketDay: MarketDay
  readonly date: string
  /** Madrid's lead on UTC is `offsetBefore` until `change`, then `offsetAfter`. */
  readonly change: Instant
  readonly offsetBefore: number
  readonly offsetAfter: number
}

const zonedDays = new Map<Day, ZonedDay>()

function lookUp(day: Day): ZonedDay {
  const date = formatDay(day)
  const midnight = Temporal.PlainDate.from(date).toZonedDateTime('Europe/Madrid')
  const start = midnight.epochMilliseconds
  const end = midnight.add({ days: 1 }).epochMilliseconds
  const transition = end - start === DAY ? null : midnight.getTimeZoneTransition('next')
  return {
    marketDay: { day, start, end },
    date,
    change: transition?.epochMilliseconds ?? end,
    offsetBefore: day * DAY - start,
    offsetAfter: (day + 1) * DAY - end,
  }
}

function zonedDay(day: Day): ZonedDay {
  let zoned = zonedDays.get(day)
  if (!zoned) {
    if (zonedDays.size >= MAX_CACHED_DAYS) zonedDays.clear()
    zonedDays.set(day, (zoned = lookUp(day)))
  }
  return zoned
}

function zonedDayAt(time: Instant): ZonedDay {
  // Madrid is ahead of UTC, so its date is UTC's or the next.
  const utcDay = Math.floor(time / DAY)
  const zoned = zonedDay(utcDay)
  return time < zoned.marketDay.end ? zoned : zonedDay(utcDay + 1)
}

function offsetAt(zoned: ZonedDay, time: Instant): number {
  return time < zoned.change ? zoned.offsetBefore : zoned.offsetAfter
}

/** Where a date of Madrid's calendar lies in UTC. */
export function marketDayOn(day: Day): MarketDay {
  return zonedDay(day).marketDay
}

/** The day of Madrid's calendar in which `time` falls. */
export function marketDayAt(time: Instant): MarketDay {
  return zonedDayAt(time).marketDay
}

function hoursAndMinutes(span: number): string {
  return `${twoDigits(Math.floor(span / HOUR))}:${twoDigits(Math.floor(span / MINUTE) % 60)}`
}

/** `2027-01-12T10:05:00.000+01:00`. */
export function formatMadridTime(time: Instant): string {
  const zoned = zonedDayAt(time)
  const offset = offsetAt(zoned, time)
  const clock = time + offset - zoned.marketDay.day * DAY
  const seconds = twoDigits(Math.floor(clock / SECOND) % 60)
  const fraction = String(clock % SECOND).padStart(3, '0')
  return `${zoned.date}T${hoursAndMinutes(clock)}:${seconds}.${fraction}+${hoursAndMinutes(offset)}`
}

const DATE = String.raw`(\d{1,4})([-/.])(\d\d?)\2(\d{1,4})`
const CLOCK = String.raw`(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?`
const OFFSET = String.raw`Z|UTC|[+-]\d\d(?::?\d\d)?`
const TIME = new RegExp(`^${DATE}(?:(?:T|,? +)${CLOCK} ?(${OFFSET})?)?$`, 'i')
/** A spreadsheet may add a midnight to a date. */
const DATE_ALONE = new RegExp(String.raw`^${DATE}(?:(?:T|,? +)0?0:00(?::00(?:[.,]0+)?)?)?$`, 'i')

/**
 * Reads `2027-01-12 08:45:00.000` or, day first, `12/01/2027 08:45`. It is Madrid's time unless it
 * ends in an offset or `Z`. A date alone is its midnight; digits below the millisecond are dropped.
 * @throws InputError unless the text names exactly one instant.
 */
export function parseMadridTime(text: string): Instant {
  const match = TIME.exec(text.trim())
  if (!match) {
    const clock = /\d ?[ap]\.? ?m\b/i.test(text) ? ', on the 24-hour clock' : ''
    throw notWrittenAs(text, `a time: write it like 2027-01-12 08:45:00${clock}`)
  }
  const parts: (string | undefined)[] = match
  const [, , , , , hour = 0, minute = 0, second = 0, fraction = '', offset] = parts
  const day = readDay(text, match)
  const clock = readClock(text, Number(hour), Number(minute), Number(second))
  const wallClock = day * DAY + clock + Number(fraction.slice(0, 3).padEnd(3, '0'))
  return offset ? wallClock - readOffset(text, offset) : inMadrid(text, zonedDay(day), wallClock)
}

/**
 * Reads a date as people write it: `2027-01-12` or, day first, `12/01/2027`.
 * @throws InputError unless the text names exactly one day.
 */
export function parseWrittenDay(text: string): Day {
  const match = DATE_ALONE.exec(text.trim())
  if (!match) throw notWrittenAs(text, 'a date: write it like 2027-01-12 or 12/01/2027')
  return readDay(text, match)
}

function readDay(text: string, [, first, , middle, last]: RegExpExecArray): Day {
  const yearFirst = first.length === 4
  if (!yearFirst && last.length !== 4) {
    throw refusal(text, 'does not tell which part is the year: write the year with four digits')
  }
  const year = Number(yearFirst ? first : last)
  const month = Number(middle)
  const dayOfMonth = Number(yearFirst ? last : first)
  if (year < FIRST_YEAR || year > LAST_YEAR) {
    throw refusal(text, `is outside the years ${FIRST_YEAR} to ${LAST_YEAR}`)
  }
  const day = existingDay(year, month, dayOfMonth)
  if (day !== undefined) return day
  const american = yearFirst ? undefined : existingDay(year, dayOfMonth, month)
  throw refusal(
    text,
    american === undefined
      ? `is not a date: ${year} has no day ${dayOfMonth} of month ${month}`
      : `has its month first, but dates are read day first: write ${formatDay(american)}, and check the other dates`,
  )
}

function readClock(text: string, hour: number, minute: number, second: number): number {
  if (hour > 23 || minute > 59 || second > 59) {
    throw refusal(text, 'is not a time: the clock runs from 00:00:00 to 23:59:59')
  }
  return hour * HOUR + minute * MINUTE + second * SECOND
}

function readOffset(text: string, offset: string): number {
  const digits = offset.replace(/\D/g, '')
  const [hours, minutes] = [Number(digits.slice(0, 2)), Number(digits.slice(2))]
  if (hours > 14 || minutes > 59) throw refusal(text, 'has an offset from UTC that does not exist')
  return (offset.startsWith('-') ? -1 : 1) * (hours * HOUR + minutes * MINUTE)
}

function inMadrid(text: string, zoned: ZonedDay, wallClock: number): Instant {
  const before = wallClock - zoned.offsetBefore
  const after = wallClock - zoned.offsetAfter
  const fitsBefore = before < zoned.change
  const fitsAfter = after >= zoned.change
  if (fitsBefore !== fitsAfter) return fitsBefore ? before : after
  throw refusal(
    text,
    fitsBefore
      ? 'happens twice in Madrid, as summer time ends: add +02:00 for the first or +01:00 for the second'
      : 'does not exist in Madrid: the clocks go from 02:00 to 03:00 as summer time starts; correct it, or add its offset, such as +01:00',
  )
}

function notWrittenAs(text: string, wanted: string): InputError {
  const isSerial = /^[3-7]\d{4}([.,]\d+)?$/.test(text)
  return refusal(text, `is not ${wanted}${isSerial ? ', or give its cell a date format' : ''}`)
}

function refusal(text: string, cause: string): InputError {
  const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text
  return new InputError(`${JSON.stringify(shown)} ${cause}`)
}
