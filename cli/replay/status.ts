import { formatDay } from '../../core/calendar/days.js'
import type { Day } from '../../core/units.js'
import { Progress, type Terminal } from '../progress.js'

/** A short file is done before its first report, and shows none. */
const ROWS_PER_REPORT = 1024
const IDLE_DAYS_PER_REPORT = 30

/** What a replay says on standard error: its warnings, and on a terminal how far it has come. */
export class Status {
  private readonly progress: Progress
  private rows = 0
  private total: number | undefined
  private idleDays = 0

  constructor(
    private readonly terminal: Terminal,
    private readonly resultsGoTo: 'screen' | 'pipe' | 'file',
  ) {
    this.progress = new Progress('Checking rows', terminal)
  }

  readonly warn = (message: string): void => {
    this.progress.clear()
    this.terminal.write(`cierzo: warning: ${message}\n`)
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
    if (this.resultsGoTo === 'screen') this.progress.clear()
  }

  end(): void {
    this.progress.clear()
  }

  private report(): void {
    // A program such as `grep` or `less` may be writing to the same terminal, unseen from here.
    if (this.resultsGoTo !== 'pipe') this.progress.update(this.rows, this.total)
  }
}
