export const NO_RANK = -1

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word)
}

/**
 * A set of small integers that finds its next member in constant time. It is a bitmap under
 * layers of summaries, in which each bit says whether a word of the layer below has any set.
 */
export class RankSet {
  private readonly layers: Int32Array[] = []

  /** Holds ranks from 0 to `size` - 1. */
  constructor(size: number) {
    let words = size
    do {
      words = Math.ceil(words / 32)
      this.layers.push(new Int32Array(words))
    } while (words > 1)
  }

  add(rank: number): void {
    for (let depth = 0, bit = rank; depth < this.layers.length; depth++, bit >>= 5) {
      const layer = this.layers[depth]
      const before = layer[bit >> 5]
      layer[bit >> 5] = before | (1 << bit)
      if (before !== 0) return
    }
  }

  delete(rank: number): void {
    for (let depth = 0, bit = rank; depth < this.layers.length; depth++, bit >>= 5) {
      if ((this.layers[depth][bit >> 5] &= ~(1 << bit)) !== 0) return
    }
  }

  /** The least member that is `rank` or more, or `NO_RANK`. */
  from(rank: number): number {
    for (let depth = 0, bit = rank; depth < this.layers.length; depth++, bit = (bit >> 5) + 1) {
      const layer = this.layers[depth]
      if (bit >> 5 >= layer.length) break
      const rest = layer[bit >> 5] & (-1 << bit)
      if (rest !== 0) return this.leastUnder(depth, (bit & ~31) | lowestBit(rest))
    }
    return NO_RANK
  }

  private leastUnder(depth: number, bit: number): number {
    let rank = bit
    for (let below = depth - 1; below >= 0; below--) {
      rank = (rank << 5) | lowestBit(this.layers[below][rank])
    }
    return rank
  }
}
