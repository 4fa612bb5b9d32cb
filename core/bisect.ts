/** The first index that passes `test`, or `count` if none does. Every later one must pass too. */
export function firstPassing(count: number, test: (index: number) => boolean): number {
  let low = 0
  let high = count
  while (low < high) {
    const index = low + Math.floor((high - low) / 2)
    if (test(index)) high = index
    else low = index + 1
  }
  return low
}
