import type { IndexPage, Store } from '../store.js'

/** Where one batch keeps its entries for one stream. */
export interface Run {
  /** The position of the run's last entry. */
  readonly last: number
  readonly batch: number
  readonly offset: number
}

const RUNS_PER_PAGE = 128
const NUMBERS_PER_RUN = 3

/**
 * Finds a stream's entries among the batches. Runs gather in memory and are stored a page at a
 * time, so most commits write one key. Recovery rebuilds the unfinished page from the batches.
 */
export class StreamIndex {
  /** The runs that no stored page holds yet. */
  recent: number[] = []

  constructor(
    private readonly stream: string,
    private readonly store: Store,
  ) {}

  /** Gives a page to store with this run's batch, if the run completes one. */
  add({ last, batch, offset }: Run): IndexPage | undefined {
    if (this.recent.push(last, batch, offset) < RUNS_PER_PAGE * NUMBERS_PER_RUN) return undefined
    const bytes = Buffer.alloc(8 * this.recent.length)
    this.recent.forEach((value, index) => bytes.writeDoubleLE(value, 8 * index))
    this.recent = []
    return { stream: this.stream, last, bytes }
  }

  /** Every run that reaches `position`, in order. */
  *runsFrom(position: number): Generator<Run> {
    for (let from = position; ;) {
      const page = this.store.indexPage(this.stream, from)
      const numbers = page === undefined ? this.recent : numbersOf(page)
      for (let at = 0; at < numbers.length; at += NUMBERS_PER_RUN) {
        if (numbers[at] < from) continue
        yield { last: numbers[at], batch: numbers[at + 1], offset: numbers[at + 2] }
        from = numbers[at] + 1
      }
      if (page === undefined) return
    }
  }
}

function numbersOf(page: Buffer): number[] {
  return Array.from({ length: page.length / 8 }, (_, index) => page.readDoubleLE(8 * index))
}
