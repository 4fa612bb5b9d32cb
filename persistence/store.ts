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
  /** Batches count from 1. */
  batch(number: number): Buffer | undefined
  lastBatchNumber(): number
  /** The stream's first index page that reaches `position`. */
  indexPage(stream: string, position: number): Buffer | undefined
}

/** The store of a node in a cluster. */
export interface ReplicaStore extends Store {
  /** Removes the last batch and those index pages, all or none. */
  dropLast(pages: readonly IndexPage[]): void
}

/** Told, as a long job goes through the journal, how many of its batches are done. */
export type OnBatch = (done: number, total: number) => void
