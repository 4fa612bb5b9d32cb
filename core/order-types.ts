export const ORDER_TYPES = ['simple', 'market', 'fak', 'fok', 'iceberg', 'aon', 'take'] as const
export type OrderType = (typeof ORDER_TYPES)[number]

/** What sets a type of order apart (Rules §4.3.2). The rules ask these, and not for its name. */
interface OrderTraits {
  /** Without a price of its own, it takes any. */
  readonly hasPrice: boolean
  /** Whether it waits in the book with what it cannot trade at once. */
  readonly rests: boolean
  readonly isAllOrNothing: boolean
  /** Whether it shows a peak at a time, and has a price step. */
  readonly hasSlices: boolean
  /** Whether it names the one resting order that it trades with. */
  readonly hasTarget: boolean
  /** Whether an auction takes it. One that is all or nothing also needs the call's leave. */
  readonly entersCalls: boolean
  /** Whether it can be extended past the session, or stored for a later one. */
  readonly spansSessions: boolean
}

const IMMEDIATE: OrderTraits = {
  hasPrice: true,
  rests: false,
  isAllOrNothing: false,
  hasSlices: false,
  hasTarget: false,
  entersCalls: false,
  spansSessions: false,
}
const RESTING: OrderTraits = { ...IMMEDIATE, rests: true }
const SIMPLE: OrderTraits = { ...RESTING, entersCalls: true, spansSessions: true }

const TRAITS: Readonly<Record<OrderType, OrderTraits>> = {
  simple: SIMPLE,
  market: { ...IMMEDIATE, hasPrice: false },
  fak: IMMEDIATE,
  fok: { ...IMMEDIATE, isAllOrNothing: true },
  iceberg: { ...RESTING, hasSlices: true },
  aon: { ...RESTING, isAllOrNothing: true, entersCalls: true },
  take: { ...IMMEDIATE, hasTarget: true },
}

export function traitsOf(type: OrderType): OrderTraits {
  // The usual order is asked about a dozen times, and this spares it the lookups.
  return type === 'simple' ? SIMPLE : TRAITS[type]
}
