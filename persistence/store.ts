/** Part of a stream's index: which batches hold its entries, up to position `last`. */
export interface IndexPage {
  readonly stream: string
  readonly last: number
  readonly bytes: Buffer
}

/** Where a journal keeps its records. */
export interface Store {
  /** Stores a batch and its index pages, all or none. It throws if that number is taken. */
  append(number: number, record: Buffer, pages: readonly IndexPage[]): void
  /**
   * As `append`, but without blocking, and durable when the promise resolves. If it gives nothing
   * it has done nothing. Until then no other batch may be appended, and a read waits for this one.
   */
  appendInBackground?(
    number: number,
    record: Buffer,
    pages: readonly IndexPage[],
  ): Promise<void> | undefined
  /** Blocks until no batch is being stored in the background. */
  settle?(): void
  /** Batches count from 1. */
  batch(number: number): Buffer | undefined
  lastBatchNumber(): number
  /** The stream's first index page that reaches `position`. */
  indexPage(stream: string, position: number): Buffer | undefined
}
