import { type CalendarName, type CalendarSettings, Calendars } from './calendar/calendars.js'
import type { ProductFamily, Segment } from './products/families.js'
import { redateListings } from './sessions/redating.js'
import type { MarketSettings, SegmentAuctions, Timetable } from './settings.js'
import type { MarketState } from './state.js'
import type { Day } from './units.js'

/** A setting that the operator changed while the venue ran. It lies over the configuration. */
export type Amendment =
  | { readonly kind: 'family'; readonly family: ProductFamily }
  | { readonly kind: 'timetable'; readonly segment: Segment; readonly timetable: Timetable }
  | CalendarAmendment
  | AuctionsAmendment

interface AuctionsAmendment {
  readonly kind: 'auctions'
  readonly segment: Segment
  readonly setting: keyof SegmentAuctions
  readonly value: SegmentAuctions[keyof SegmentAuctions]
}

interface CalendarAmendment {
  readonly kind: 'calendar'
  readonly calendar: CalendarName
  readonly day: Day
  readonly open: boolean
}

/** Changes one setting, in place of any earlier amendment of it. */
export function amend(state: MarketState, amendment: Amendment): void {
  state.amendments.set(subjectOf(amendment), amendment)
  settle(state)
}

/** The later word wins: an amendment lasts until the configuration changes that very setting. */
export function configure(state: MarketState, configured: MarketSettings): void {
  for (const [subject, amendment] of state.amendments) {
    const [before, after] = [state.configured, configured].map((each) => valueIn(each, amendment))
    if (canonical(before) !== canonical(after)) state.amendments.delete(subject)
  }
  state.configured = configured
  settle(state)
}

function settle(state: MarketState): void {
  const before = canonical(state.settings.calendars.trading)
  state.settings = [...state.amendments.values()].reduce(amended, state.configured)
  state.calendars = new Calendars(state.settings.calendars)
  if (canonical(state.settings.calendars.trading) !== before) redateListings(state)
}

function subjectOf(amendment: Amendment): string {
  switch (amendment.kind) {
    case 'family':
      return `family ${amendment.family.name}`
    case 'timetable':
      return `timetable ${amendment.segment}`
    case 'auctions':
      return `auctions ${amendment.segment} ${amendment.setting}`
    case 'calendar':
      return `calendar ${amendment.calendar} ${amendment.day}`
  }
}

/** What the settings say on the amendment's subject. */
function valueIn(settings: MarketSettings, amendment: Amendment): unknown {
  switch (amendment.kind) {
    case 'family':
      return settings.families.find(({ name }) => name === amendment.family.name)
    case 'timetable':
      return settings.timetables[amendment.segment]
    case 'auctions':
      return settings.auctions[amendment.segment][amendment.setting]
    case 'calendar': {
      const { open, closed } = settings.calendars[amendment.calendar]
      return [open.includes(amendment.day), closed.includes(amendment.day)]
    }
  }
}

function amended(settings: MarketSettings, amendment: Amendment): MarketSettings {
  switch (amendment.kind) {
    case 'family': {
      const all = [...settings.families, amendment.family]
      return { ...settings, families: [...new Map(all.map((each) => [each.name, each])).values()] }
    }
    case 'timetable': {
      const timetables = { ...settings.timetables, [amendment.segment]: amendment.timetable }
      return { ...settings, timetables }
    }
    case 'auctions': {
      const { segment, setting, value } = amendment
      const changed = { ...settings.auctions[segment], [setting]: value }
      return { ...settings, auctions: { ...settings.auctions, [segment]: changed } }
    }
    case 'calendar':
      return { ...settings, calendars: withDay(settings.calendars, amendment) }
  }
}

function withDay(calendars: CalendarSettings, change: CalendarAmendment): CalendarSettings {
  const { open, closed } = calendars[change.calendar]
  const [stillOpen, stillClosed] = [open, closed].map((days) =>
    days.filter((day) => day !== change.day),
  )
  ;(change.open ? stillOpen : stillClosed).push(change.day)
  return { ...calendars, [change.calendar]: { open: stillOpen, closed: stillClosed } }
}

/** JSON that does not depend on the order in which an object's fields were written. */
function canonical(data: unknown): string {
  return JSON.stringify(data, (_key, value: unknown) =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  )
}
