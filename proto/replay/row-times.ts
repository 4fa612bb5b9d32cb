import { HOUR, type Instant } from '../../core/units.js'
import { InputError } from '../input-error.js'
import { formatMadridTime, parseMadridTime } from '../madrid-time.js'
import { quoted } from '../tables/messages.js'
import type { Row } from '../tables/table-reader.js'

/** What a slip in the year leaves, less a long weekend or two. */
const DOUBTFUL_GAP_DAYS = 350

/** Reads the times of an order file, which never decrease, and warns of those that look unmeant. */
export class RowTimes {
  private time: Instant = -Infinity
  private written = ''

  constructor(
    private readonly until: Instant,
    private readonly warn: (message: string) => void = () => undefined,
  ) {}

  read(row: Row): Instant {
    const text = row.required('time')
    if (text === this.written) return this.time
    const time = parseTime(row, text)
    if (time < this.time) {
      const cause = `${quoted(text)} is earlier than the row before, ${quoted(this.written)}`
      throw row.error('time', `${cause}; sort the rows by time`)
    }
    const doubt = this.written === '' ? this.doubtFirst(text, time) : this.doubtGap(text, time)
    if (doubt !== undefined) this.warn(row.error('time', doubt).message)
    this.written = text
    return (this.time = time)
  }

  private doubtFirst(text: string, time: Instant): string | undefined {
    const reading = formatMadridTime(time)
    if (time > this.until) {
      return `the first row, at ${reading}, is after --until ${formatMadridTime(this.until)}`
    }
    if (!couldBeMonthFirst(text)) return undefined
    return `${quoted(text)} is read day first, as ${reading}; dates like 2027-01-12 leave no doubt`
  }

  private doubtGap(text: string, time: Instant): string | undefined {
    const days = Math.floor((time - this.time) / (24 * HOUR))
    if (days < DOUBTFUL_GAP_DAYS) return undefined
    return `${quoted(text)} is ${days} days after the row before; check the year`
  }
}

function parseTime(row: Row, text: string): Instant {
  try {
    return parseMadridTime(text)
  } catch (error) {
    throw error instanceof InputError ? row.error('time', error.message) : error
  }
}

/** Spanish spreadsheets save dates day first, and American ones month first, with no mark. */
function couldBeMonthFirst(time: string): boolean {
  const [day, month] = /^(\d\d?)[-/.](\d\d?)[-/.]/.exec(time)?.slice(1).map(Number) ?? [0, 0]
  return day <= 12 && day !== month
}
