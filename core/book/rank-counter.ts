/** Counts one party's orders by rank, and finds its most competitive in logarithmic time. */
export class RankCounter {
  private readonly counts = new Map<number, number>()
  /** A binary heap of the keys of `counts`. A rank whose count is 0 leaves when it surfaces. */
  private readonly heap: number[] = []

  add(rank: number): void {
    const count = this.counts.get(rank)
    if (count === undefined) this.push(rank)
    this.counts.set(rank, (count ?? 0) + 1)
  }

  remove(rank: number): void {
    this.counts.set(rank, (this.counts.get(rank) ?? 0) - 1)
  }

  /** The lowest rank in use, or Infinity. */
  lowest(): number {
    while (this.heap.length > 0 && this.counts.get(this.heap[0]) === 0) {
      this.counts.delete(this.heap[0])
      this.pop()
    }
    return this.heap.length > 0 ? this.heap[0] : Infinity
  }

  private push(rank: number): void {
    const { heap } = this
    let at = heap.length
    for (; at > 0 && heap[(at - 1) >> 1] > rank; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1]
    heap[at] = rank
  }

  private pop(): void {
    const { heap } = this
    const rank = heap.pop()
    if (rank === undefined || heap.length === 0) return
    let at = 0
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1] < heap[child]) child++
      if (heap[child] >= rank) break
      heap[at] = heap[child]
    }
    heap[at] = rank
  }
}
