/** Sums of a list's first values, which stay cheap while the values change (a Fenwick tree). */
export class RunningTotals {
  private readonly tree: Float64Array

  constructor(length: number, valueAt: (index: number) => number) {
    const tree = new Float64Array(length + 1)
    for (let node = 1; node < tree.length; node++) {
      tree[node] += valueAt(node - 1)
      const parent = node + (node & -node)
      if (parent < tree.length) tree[parent] += tree[node]
    }
    this.tree = tree
  }

  /** Takes `amount` off the value at `index`. */
  subtract(index: number, amount: number): void {
    for (let node = index + 1; node < this.tree.length; node += node & -node) {
      this.tree[node] -= amount
    }
  }

  /** The sum of the values before `index`. */
  before(index: number): number {
    let sum = 0
    for (let node = index; node > 0; node -= node & -node) sum += this.tree[node]
    return sum
  }

  /** The index of the value that takes the sum past `limit`, or the list's length if none does. */
  firstPast(limit: number): number {
    let index = 0
    let left = limit
    for (let step = 1 << (31 - Math.clz32(this.tree.length)); step > 0; step >>= 1) {
      if (index + step < this.tree.length && this.tree[index + step] <= left) {
        index += step
        left -= this.tree[index]
      }
    }
    return index
  }
}
