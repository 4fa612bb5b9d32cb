import type { PriceGrid } from '../../core/book/book-side.js'
import { OrderBook } from '../../core/book/order-book.js'
import { Order } from '../../core/book/order.js'
import { Calendars, STANDARD_CALENDARS } from '../../core/calendar/calendars.js'
import { AgentOrders } from '../../core/order-ids/agent-orders.js'
import { Agent } from '../../core/members/agent.js'
import { IdTable } from '../../core/order-ids/id-table.js'
import { OpenOrders } from '../../core/order-ids/open-orders.js'
import { pack } from '../../core/order-ids/packed-id.js'
import { Positions } from '../../core/members/positions.js'
import { Protection } from '../../core/members/protection.js'
import { Reporter } from '../../core/reporter.js'
import { Agenda } from '../../core/sessions/agenda.js'
import { Listing } from '../../core/sessions/listing.js'
import { MarketState } from '../../core/state.js'

/** How a class of the market's state is stored. Every field is, unless it is named here. */
export interface StateClass<Instance extends object = object> {
  readonly type: new (...args: never[]) => Instance
  /** The fields that the constructor takes, in its order. */
  readonly given?: readonly string[]
  /** The constructor's arguments, where they are not fields. */
  argumentsOf?(instance: Instance): unknown[]
  /** Listeners, caches, and whatever `rebuild` works out again. */
  readonly omitted?: readonly string[]
  /** Fields of earlier releases, which are read and dropped. Any other unknown field is an error. */
  readonly retired?: readonly string[]
  /** What `rebuild` needs. It must not depend on the seed of the id hash. */
  contents?(instance: Instance): unknown
  /** Runs once every field of the whole state has been read. */
  rebuild?(instance: Instance, contents: unknown): void
}

const book: StateClass<OrderBook> = {
  type: OrderBook,
  argumentsOf: ({ buys }): [PriceGrid] => [buys.grid],
  omitted: ['observer', 'buys', 'sells', 'partyRanks'],
  contents: ({ buys, sells }) => [...buys.orders(), ...sells.orders()],
  rebuild(instance, orders: Order[]) {
    for (const order of orders) instance.side(order.side).add(order)
    instance.watch()
  },
}

const openOrders: StateClass<OpenOrders> = {
  type: OpenOrders,
  omitted: ['size', 'buckets', 'shift'],
  contents: (instance) => instance.unsorted().sort((first, second) => first.number - second.number),
  rebuild(instance, orders: Order[]) {
    for (const order of orders) {
      order.idHash = pack(order.id).hash
      instance.add(order)
    }
  },
}

const idTable: StateClass<IdTable> = {
  type: IdTable,
  omitted: ['slots', 'shift', 'hashedCount'],
  contents: (instance) => instance.hashedEntries(),
  rebuild: (instance, entries: Int32Array) => instance.rehash(entries),
}

/** By their stored names. Plain data needs no entry. */
export const STATE_CLASSES: ReadonlyMap<string, StateClass> = new Map(
  Object.entries<StateClass>({
    Agenda: { type: Agenda },
    Agent: { type: Agent, given: ['name'], omitted: ['clearance'] },
    AgentOrders: { type: AgentOrders },
    Calendars: { type: Calendars, argumentsOf: () => [STANDARD_CALENDARS] },
    IdTable: idTable,
    Listing: { type: Listing, given: ['product'] },
    MarketState: { type: MarketState, omitted: ['sweep'] },
    OpenOrders: openOrders,
    Order: {
      type: Order,
      given: ['owner', 'listing', 'side', 'number', 'portfolio'],
      omitted: ['idHash', 'sameBucket', 'level', 'previous', 'next'],
    },
    OrderBook: book,
    Positions: { type: Positions, omitted: ['latest'] },
    Protection: { type: Protection, given: ['limit', 'windowMs'] },
    Reporter: { type: Reporter, omitted: ['listener'] },
  }),
)
