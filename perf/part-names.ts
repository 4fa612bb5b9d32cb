/** In the order in which they run. Kept apart, so that declaring the command loads no benchmark. */
export const PART_NAMES = [
  'exchange-core',
  'spot',
  'liquibook',
  'fix',
  'websocket',
  'round-trip-os',
  'round-trip-disk',
  'half-peak',
  'ladder',
  'stages',
  'history',
  'gas-day',
  'replication',
  'resting',
  'auction',
  'memory',
  'restart',
] as const

export type PartName = (typeof PART_NAMES)[number]
