import { twoDigits } from '../calendar/days.js'
import { instantAt, type MarketDay } from '../calendar/market-day.js'
import type { CallTerms } from '../calls/call.js'
import { addCall } from '../calls/schedule.js'
import type { SegmentAuctions, Timetable } from '../settings.js'
import type { MarketState } from '../state.js'
import type { Listing } from './listing.js'

/** The opening auction of a day's session, and its closing auction if it has one. */
export function sessionCalls(
  today: MarketDay,
  timetable: Timetable,
  auctions: SegmentAuctions,
): CallTerms[] {
  const call = (kind: 'opening' | 'closing', minutes: number[]): CallTerms => {
    const [opensAt, closesAt, endsAt] = minutes.map((minute) => instantAt(today, minute))
    const follows = kind === 'opening' ? 'CON' : 'FIN'
    return { ...auctions[kind], kind, opensAt, closesAt, endsAt, follows }
  }
  const { auctionOpens, auctionCloses, continuousOpens, closes } = timetable
  const { closingAuctionOpens, closingAuctionCloses } = timetable
  const opening = call('opening', [auctionOpens, auctionCloses, continuousOpens])
  if (closingAuctionOpens === undefined || closingAuctionCloses === undefined) return [opening]
  return [opening, call('closing', [closingAuctionOpens, closingAuctionCloses, closes])]
}

export function scheduleSession(state: MarketState, listing: Listing, today: MarketDay): void {
  const { segment, book } = listing.product
  if (segment === 'auctions') return
  const timetable = state.todayTimetables[segment]
  listing.closesAt = instantAt(today, timetable.closes)
  if (!book) {
    listing.opensAt = instantAt(today, timetable.auctionOpens)
    return
  }
  for (const terms of sessionCalls(today, timetable, state.settings.auctions[segment])) {
    addCall(state, listing, terms)
  }
}

export const TIMETABLE_ORDER = [
  'auctionOpens',
  'auctionCloses',
  'continuousOpens',
  'closingAuctionOpens',
  'closingAuctionCloses',
  'closes',
] as const

export function formatMinute(minute: number): string {
  return `${twoDigits(Math.floor(minute / 60))}:${twoDigits(minute % 60)}`
}

/** Why these times make no session, if they do not. */
export function timetableFault(times: Timetable): string | undefined {
  if ((times.closingAuctionOpens === undefined) !== (times.closingAuctionCloses === undefined)) {
    return 'closingAuctionOpens and closingAuctionCloses go together'
  }
  const given = TIMETABLE_ORDER.flatMap((name) => {
    const minute = times[name]
    return minute === undefined ? [] : { minute, text: `${name} (${formatMinute(minute)})` }
  })
  const index = given.findIndex(({ minute }, at) => at > 0 && minute <= given[at - 1].minute)
  return index < 0 ? undefined : `${given[index].text} must be after ${given[index - 1].text}`
}
