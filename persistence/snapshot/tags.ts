/** The byte that begins each value. Stored snapshots rest on these numbers. */
export const TAG = {
  undefined: 0,
  null: 1,
  false: 2,
  true: 3,
  int: 4,
  double: 5,
  bigint: 6,
  /** Each text, object and list of keys is written once, and afterwards by its number. */
  text: 7,
  knownText: 8,
  knownObject: 9,
  array: 10,
  map: 11,
  set: 12,
  typedArray: 13,
  record: 14,
  instance: 15,
} as const

/** A byte from here up stands for a small whole number, counting from 0. */
export const SMALL = 32

/** By their stored number, so new ones go at the end. */
export const TYPED_ARRAYS = [
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
] as const

export type Fields = Record<string, unknown>

export function isRecord(value: unknown): value is Fields {
  return (
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
  )
}
