/** What the market remembers of corrections. */
export interface Corrections {
  /** The numbers of today's trades that were cancelled. */
  readonly cancelled: Set<number>
}

export function noCorrections(): Corrections {
  return { cancelled: new Set() }
}
