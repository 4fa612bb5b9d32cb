import type { Area } from '../products/families.js'
import type { DayRange, DayRanges } from './day-ranges.js'

export const MEMBER_SEGMENTS = ['spot', 'futures', 'auctions'] as const
export type MemberSegment = (typeof MEMBER_SEGMENTS)[number]

/** The delivery days on which a Technical Manager lets an agent trade in one area (Rules §2.6). */
export type Authorisation = Readonly<Record<'buy' | 'sell', DayRanges>>

export function authorisedIn(areas: readonly Area[], days: DayRange): Record<Area, Authorisation> {
  const of = (area: Area): Authorisation =>
    areas.includes(area) ? { buy: [days], sell: [days] } : { buy: [], sell: [] }
  return { PVB: of('PVB'), TVB: of('TVB'), AVB: of('AVB') }
}

/** Bars the products that deliver on any of its days (Rules §2.4). What is unset means all. */
export interface Disqualification extends DayRange {
  readonly id: number
  readonly segment?: MemberSegment | undefined
  readonly area?: Area | undefined
  readonly reason: string
  /** Whether all agents were told, and so must hear that it is lifted. */
  readonly announced: boolean
}
