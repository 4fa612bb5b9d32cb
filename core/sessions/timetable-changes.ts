import { amend } from '../amendments.js'
import { instantAt, type MarketDay } from '../calendar/market-day.js'
import type { CallTerms } from '../calls/call.js'
import { addCall } from '../calls/schedule.js'
import { announce } from '../operations/messages.js'
import { type Denial, deny } from '../operations/operation.js'
import type { Optional } from '../optional.js'
import type { Segment } from '../products/families.js'
import type { Timetable } from '../settings.js'
import type { MarketState } from '../state.js'
import type { Listing } from './listing.js'
import { advance } from './progress.js'
import { formatMinute, sessionCalls, TIMETABLE_ORDER, timetableFault } from './timetable.js'

export type TimetableChange = Optional<Timetable> & {
  readonly segment: Segment
  /** `today` is for today alone, and `tomorrow` for every day after it. */
  readonly from: 'today' | 'tomorrow'
  readonly noClosingAuction?: boolean | undefined
  readonly reason: string
}

/** Rules §5.6. The times that it does not name stay as they are. */
export function changeTimetable(state: MarketState, change: TimetableChange): Timetable | Denial {
  const { segment, from, reason } = change
  const old = (from === 'today' ? state.todayTimetables : state.settings.timetables)[segment]
  const timetable = changed(old, change)
  const fault = timetableFault(timetable)
  if (fault !== undefined) return deny('bad_request', `${fault}.`)
  const names = TIMETABLE_ORDER.filter((name) => timetable[name] !== old[name])
  if (names.length === 0) return deny('bad_request', 'That is the timetable already.')
  const { today } = state
  const hasPassed = (minute: number | undefined): boolean =>
    minute !== undefined && (today === undefined || instantAt(today, minute) <= state.report.time)
  const past = names.find((name) => hasPassed(old[name]) || hasPassed(timetable[name]))
  if (from === 'today' && past !== undefined) {
    return deny('closed', `${past} can only move from one time still to come to another.`, {
      field: past,
    })
  }
  const days = from === 'today' ? 'Today' : 'From tomorrow'
  announce(
    state,
    `${days} the ${segment} segment has these hours: ${describe(timetable)}. ${reason}`,
  )
  if (from === 'tomorrow' || today === undefined)
    amend(state, { kind: 'timetable', segment, timetable })
  else changeToday(state, today, segment, timetable)
  return timetable
}

function changed(old: Timetable, change: TimetableChange): Timetable {
  const { auctionOpens, auctionCloses, continuousOpens, closes } = old
  const kept = change.noClosingAuction
    ? { auctionOpens, auctionCloses, continuousOpens, closes }
    : old
  const given = TIMETABLE_ORDER.filter((name) => change[name] !== undefined)
  return { ...kept, ...Object.fromEntries(given.map((name) => [name, change[name]])) }
}

function describe(timetable: Timetable): string {
  const starts = [
    'opening auction',
    'matching',
    'continuous trading',
    'closing auction',
    'matching',
    'close',
  ]
  return TIMETABLE_ORDER.flatMap((name, index) => {
    const minute = timetable[name]
    return minute === undefined ? [] : `${starts[index]} ${formatMinute(minute)}`
  }).join(', ')
}

function changeToday(
  state: MarketState,
  today: MarketDay,
  segment: Segment,
  timetable: Timetable,
): void {
  const old = state.todayTimetables[segment]
  const [before, after] = [old, timetable].map((each) =>
    sessionCalls(today, each, state.settings.auctions[segment]),
  )
  state.todayTimetables = { ...state.todayTimetables, [segment]: timetable }
  if (old.closes !== timetable.closes) {
    moveInstrumentsClose(state, segment, instantAt(today, timetable.closes))
  }
  for (const listing of state.listings.values()) {
    if (listing.product.auction !== undefined) continue
    if (listing.product.segment !== segment || listing.closesAt === undefined) continue
    if (listing.product.book) {
      moveCall(state, listing, before[0], after[0])
      moveCall(state, listing, before.at(1), after.at(1))
    } else if (listing.opensAt !== undefined) listing.opensAt = after[0].opensAt
    if (old.closes !== timetable.closes)
      moveSessionClose(listing, instantAt(today, timetable.closes))
    advance(state, listing)
  }
}

/** Their timers are set before the real products', so that their trades move before the close. */
function moveInstrumentsClose(state: MarketState, segment: Segment, closesAt: number): void {
  for (const listing of state.listings.values()) {
    if (listing.product.instrumentFor === undefined || listing.product.segment !== segment) continue
    moveSessionClose(listing, closesAt)
    advance(state, listing)
  }
}

/** A time that the change leaves alone keeps any extension or delay that it has had. */
function moveCall(
  state: MarketState,
  listing: Listing,
  before: CallTerms | undefined,
  after: CallTerms | undefined,
): void {
  if (before === undefined) return void (after && addCall(state, listing, after))
  const call = listing.calls.findLast(({ kind }) => kind === before.kind)
  if (call === undefined || (call.stage !== 'scheduled' && call !== listing.call)) return
  if (after === undefined) {
    if (call.stage === 'scheduled') call.stage = 'dropped'
    return
  }
  if (call.stage === 'scheduled') call.opensAt = after.opensAt
  if (call.result === undefined && before.closesAt !== after.closesAt)
    call.closesAt = after.closesAt
  if (before.endsAt !== after.endsAt) call.endsAt = after.endsAt
  call.endsAt = Math.max(call.endsAt, call.closesAt)
}

function moveSessionClose(listing: Listing, closesAt: number): void {
  listing.closesAt = closesAt
  const { call } = listing
  if (call === undefined) return
  call.closesAt = Math.min(call.closesAt, closesAt)
  call.endsAt = Math.min(call.endsAt, closesAt)
}
