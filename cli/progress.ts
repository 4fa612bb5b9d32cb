/** The part of standard error that progress uses. */
export interface Terminal {
  readonly isTTY?: boolean
  readonly columns?: number
  write(text: string): unknown
}

const REDRAW_MILLISECONDS = 100
const BAR_WIDTH = 20
const USUAL_COLUMNS = 80
const ERASE_LINE = '\r\x1b[K'

/**
 * One line on a terminal that says how far a long command has come. A pipe or a file gets nothing.
 * It keeps no timer, so it also works inside a loop that never yields.
 */
export class Progress {
  readonly isWatched: boolean
  private isOnScreen = false
  private nextDrawAt = 0

  constructor(
    private label: string,
    private readonly terminal: Terminal = process.stderr,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.isWatched = terminal.isTTY === true && process.env.TERM !== 'dumb'
  }

  /** Cheap enough for every row. Without a `total`, it shows `done` as a count. */
  update(done: number, total?: number): void {
    if (!this.isWatched || this.now() < this.nextDrawAt) return
    this.nextDrawAt = this.now() + REDRAW_MILLISECONDS
    const amount = total === undefined ? done.toLocaleString('en') : bar(done, total)
    // A line that wrapped could not be erased.
    const width = (this.terminal.columns || USUAL_COLUMNS) - 1
    this.terminal.write(ERASE_LINE + `${this.label} ${amount}`.slice(0, width))
    this.isOnScreen = true
  }

  /** Names the next stage of the work, which the next update shows at once. */
  begin(label: string): void {
    this.label = label
    this.nextDrawAt = 0
  }

  /** Call it before you print anything, and when the work ends or fails. */
  clear(): void {
    if (this.isOnScreen) this.terminal.write(ERASE_LINE)
    this.isOnScreen = false
  }
}

/** Gives `work` a progress line, and takes it off the screen however the work ends. */
export async function withProgress<Result>(
  label: string,
  work: (progress: Progress) => Result | Promise<Result>,
): Promise<Result> {
  const progress = new Progress(label)
  try {
    return await work(progress)
  } finally {
    progress.clear()
  }
}

function bar(done: number, total: number): string {
  const share = total > 0 ? Math.min(Math.max(done / total, 0), 1) : 1
  const filled = '#'.repeat(Math.floor(share * BAR_WIDTH))
  return `[${filled.padEnd(BAR_WIDTH, '.')}] ${Math.floor(share * 100)}%`
}
