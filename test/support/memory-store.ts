import type { IndexPage, ReplicaStore } from '../../persistence/store.js'

/** A store that lasts as long as the object does, for simulations. */
export class MemoryStore implements ReplicaStore {
  readonly batches: Buffer[] = []
  private pages: IndexPage[] = []

  append(number: number, record: Buffer, pages: readonly IndexPage[]): void {
    if (number !== this.batches.length + 1) throw new Error(`Batch ${number} is out of order.`)
    this.batches.push(Buffer.from(record))
    this.pages.push(...pages)
  }

  dropLast(pages: readonly IndexPage[]): void {
    this.batches.pop()
    this.pages = this.pages.filter(
      (kept) => !pages.some(({ stream, last }) => stream === kept.stream && last === kept.last),
    )
  }

  batch(number: number): Buffer | undefined {
    return this.batches[number - 1]
  }

  lastBatchNumber(): number {
    return this.batches.length
  }

  indexPage(stream: string, position: number): Buffer | undefined {
    return this.pages.find((page) => page.stream === stream && page.last >= position)?.bytes
  }
}
