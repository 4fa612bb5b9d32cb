const RADIX = 1024

/**
 * Orders `indices` by `keys[index]`, and keeps ties as they came. Keys are integers.
 * It takes linear time, where a comparator sort of a million orders would dominate the auction.
 */
export function sortByKey(
  indices: Uint32Array,
  keys: Float64Array,
  direction: 'rising' | 'falling' = 'rising',
): Uint32Array {
  let least = Infinity
  let greatest = -Infinity
  for (let at = 0; at < indices.length; at++) {
    least = Math.min(least, keys[indices[at]])
    greatest = Math.max(greatest, keys[indices[at]])
  }
  const first = direction === 'rising' ? least : greatest
  let sorted = indices
  for (let scale = 1; scale <= greatest - least; scale *= RADIX) {
    sorted = sortByDigit(sorted, keys, first, scale)
  }
  return sorted
}

/** By one digit of each key's distance from the `first` key. */
function sortByDigit(
  indices: Uint32Array,
  keys: Float64Array,
  first: number,
  scale: number,
): Uint32Array {
  const digits = new Uint16Array(indices.length)
  const next = new Uint32Array(RADIX + 1)
  for (let at = 0; at < indices.length; at++) {
    digits[at] = (Math.abs(keys[indices[at]] - first) / scale) & (RADIX - 1)
    next[digits[at] + 1]++
  }
  for (let digit = 1; digit < RADIX; digit++) next[digit] += next[digit - 1]
  const sorted = new Uint32Array(indices.length)
  for (let at = 0; at < indices.length; at++) sorted[next[digits[at]]++] = indices[at]
  return sorted
}

/** 0, 1, 2 and so on. */
export function firstIndices(count: number): Uint32Array {
  const indices = new Uint32Array(count)
  for (let index = 0; index < count; index++) indices[index] = index
  return indices
}
