import { marketDayAt } from '../../../proto/madrid-time.js'
import { cancelRefusal, orderRefusal } from './checks.js'
import { letTimePass } from './prices.js'
import { beginDay } from './sessions.js'
import { counterparties, visible, walk } from './walk.js'

const RESTING_TYPES = ['simple', 'iceberg', 'aon']

/**
 * The whole market done the slow way, to check the real one against: lists for books, a search for
 * every question, and none of the engine's trading code. It gives the same events, bar the
 * sentences of refusals.
 */
export class NaiveMarket {
  agents = new Map()
  listings = new Map()
  trades = 0
  /** How many AONs its auctions have excluded. */
  exclusions = 0

  constructor(start, settings, listener) {
    const today = marketDayAt(start)
    Object.assign(this, { settings, listener, time: today.start })
    this.due = beginDay(this, today.day)
    this.apply({ type: 'tick' }, start)
  }

  apply(command, time) {
    while (this.due[0].at <= time) {
      letTimePass(this, this.due[0].at)
      this.due.shift().happen()
    }
    letTimePass(this, time)
    if (command.type === 'tick') return
    const agent = this.agents.get(command.agent)
    if (command.type === 'agent') {
      this.agents.set(command.agent, { ids: new Map(), orders: 0, events: 0, ...agent, ...command })
    } else if (!agent) this.refuse(command, 'not_authorised')
    else if (command.type === 'order') this.enter(agent, command)
    else this.cancel(command)
  }

  openOrders(agent) {
    const all = [...this.listings.values()].flatMap(({ book }) => book)
    return all.filter((order) => order.agent === agent)
  }

  enter(agent, command) {
    const listing = this.listings.get(command.product)
    const old = this.openOrders(command.agent).find(({ id }) => id === command.replaces)
    const order = {
      ...command,
      portfolio: command.portfolio || (old?.portfolio ?? agent.portfolios[0]),
      price: command.orderType === 'market' ? 0 : command.price,
      open: command.quantity - (old && command.includesFilled ? old.filled : 0),
      filled: old?.filled ?? 0,
      filledValue: old?.filledValue ?? 0,
      state: 'open',
    }
    const reason = orderRefusal(this, listing, order, old)
    if (reason) return this.refuse(command, reason, agent.ids.get(command.replaces))

    const isPublic = listing.phase === 'CON' && RESTING_TYPES.includes(order.orderType)
    order.publicId = isPublic ? ++listing.publicIds : 0
    order.number = old?.number ?? ++agent.orders
    agent.ids.set(order.id, order)
    if (old) {
      this.withdraw(old, 'replaced')
      const previous = { previousId: old.id, previousOpen: old.open, previousLogin: old.login }
      this.tell(order, { type: 'replaced', ...previous })
    } else this.tell(order, { type: 'accepted' })
    this.match(listing, order)
  }

  cancel(command) {
    const order = this.openOrders(command.agent).find(({ id }) => id === command.id)
    const reason = cancelRefusal(this, command, order)
    if (reason) this.refuse(command, reason, this.agents.get(command.agent).ids.get(command.id))
    else this.remove(order, 'cancelled', command)
  }

  match(listing, order) {
    // It is posted before any slice that it brings out.
    listing.book.push(order)
    const steps = counterparties(listing, order).length > 0 ? walk(listing, order) : []
    for (const { step, resting, quantity } of steps) {
      if (step === 'trade') {
        const sides = { [order.side]: order, [resting.side]: resting }
        this.trade(listing, { ...sides, quantity, price: resting.price, phase: 'continuous' })
      } else if (step === 'slice') {
        resting.publicId = ++listing.publicIds
        this.tell(resting, { type: 'restated', repriced: resting.step > 0 })
      } else this.remove(resting, 'unfilled')
    }
    if (order.open === 0) this.withdraw(order, 'filled')
    else if (RESTING_TYPES.includes(order.orderType)) order.shown = visible(order)
    else this.remove(order, 'unfilled')
  }

  trade(listing, { buy, sell, price, quantity, phase }) {
    const party = ({ agent, portfolio, id }) => ({ agent, portfolio, id })
    const terms = { trade: ++this.trades, phase, price, quantity }
    listing.lastPrice = price
    listing.trades.push({ price, quantity, time: this.time })
    this.emit({ type: 'trade', product: buy.product, ...terms, buy: party(buy), sell: party(sell) })
    for (const order of [buy, sell]) {
      order.filled += quantity
      order.filledValue += quantity * price
      if (order.open === 0) order.state = 'filled'
      this.tell(order, { type: 'filled', ...terms })
    }
  }

  remove(order, reason, { requestId = '', login: requestLogin = '' } = {}) {
    this.withdraw(order, reason === 'expired' ? reason : 'cancelled')
    this.tell(order, { type: 'removed', reason, requestId, requestLogin })
  }

  withdraw(order, state) {
    const { book } = this.listings.get(order.product)
    if (book.includes(order)) book.splice(book.indexOf(order), 1)
    order.state = state
  }

  refuse(command, reason, named) {
    const { number, state, filled, filledValue } = named ?? {}
    const standing = named && { number, state, filled, filledValue }
    this.emitTo(command.agent, { type: 'rejected', reason, command, standing })
  }

  tell(order, event) {
    this.emitTo(order.agent, { ...event, order })
  }

  emitTo(agent, event) {
    const sequence = this.agents.has(agent) ? ++this.agents.get(agent).events : 0
    this.emit({ ...event, agent, sequence })
  }

  emit(event) {
    this.listener(event, this.time)
  }
}
