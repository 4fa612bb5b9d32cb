import { fstatSync } from 'node:fs'
import { formatDay } from '../../core/calendar/days.js'
import type { Day } from '../../core/units.js'
import { Progress } from '../progress.js'

/** A short file is done before its first report, and shows none. */
const ROWS_PER_REPORT = 1024
const IDLE_DAYS_PER_REPORT = 30

/** What a replay says on standard error: its warnings, and on a terminal how far it has come. */
export class Status {
  private readonly progress = new Progress('Checking rows')
  /** A program such as `grep` or `less` may be writing to the same terminal, unseen from here. */
  private readonly isQuiet = fstatSync(process.stdout.fd).isFIFO()
  private rows = 0
  private total: number | undefined
  private idleDays = 0

  readonly warn = (message: string): void => {
    this.progress.clear()
    process.stderr.write(`cierzo: warning: ${message}\n`)
  }

  /** The rows counted so far were only checked, and are the replay's total. */
  beginReplay(): void {
    this.total = this.rows === 0 ? undefined : this.rows
    this.rows = 0
    this.progress.begin('Replaying rows')
  }

  countRow(): void {
    if (this.idleDays >= IDLE_DAYS_PER_REPORT) this.progress.begin('Replaying rows')
    this.idleDays = 0
    if (++this.rows % ROWS_PER_REPORT === 0) this.report()
  }

  countDay(day: Day): void {
    if (++this.idleDays % IDLE_DAYS_PER_REPORT !== 0) return
    this.progress.begin(`At ${formatDay(day)}, replaying rows`)
    this.report()
  }

  /** Makes way for results, if they go to the same screen. */
  beforeResults(): void {
    if (process.stdout.isTTY) this.progress.clear()
  }

  end(): void {
    this.progress.clear()
  }

  private report(): void {
    if (!this.isQuiet) this.progress.update(this.rows, this.total)
  }
}
