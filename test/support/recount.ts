// Works out from a market's events alone what its running totals must be.
import assert from 'node:assert/strict'
import { checkEntitlement } from '../../core/members/entitlement.js'
import { freeLimit } from '../../core/risk/account.js'

const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0n)
const daysOf = ({ firstDelivery, lastDelivery }) => lastDelivery - firstDelivery + 1
const taxed = (mills, { taxRate }, up) =>
  (mills * BigInt(10_000 + taxRate) + (up ? 99_999n : 0n)) / 100_000n

function addTo(totals, key, amount) {
  totals.set(key, (totals.get(key) ?? 0) + amount)
  if (totals.get(key) === 0) totals.delete(key)
}

export class Recount {
  /** By number: the trades that stand, each with its product's terms. */
  standing = new Map()
  /** By agent and number: the open orders, with the quantity left and the price first asked. */
  open = new Map()
  sequences = new Map()
  /** By product: when its latest session ended. */
  closes = new Map()
  invoicedThrough = 0

  constructor(state) {
    this.state = state
  }

  hear(event) {
    const { type, order, agent, sequence } = event
    if (sequence > 0) {
      assert.equal(sequence, (this.sequences.get(agent) ?? 0) + 1, 'reports have no gap')
      this.sequences.set(agent, sequence)
    }
    if (event.phase === 'FIN') this.closes.set(event.product, this.state.report.time)
    if (type === 'trade') {
      const listing = this.state.listings.get(event.product)
      const terms = listing.product
      assert.notEqual(event.buy.agent, event.sell.agent, 'nobody trades with itself')
      // A result that is held for validation stands, whatever limits arrive meanwhile.
      const isAllowed = event.phase === 'auction' || listing.allowsPrice(event.price)
      assert.ok(isAllowed, 'a trade is within the price limits')
      // A block auction that ends at the very close may move its trades just after it.
      const isOver = listing.phase === 'FIN' && this.closes.get(terms.code) < this.state.report.time
      assert.ok(listing.phase !== 'UPC' && !isOver, `a trade in ${listing.phase}`)
      this.standing.set(event.trade, { ...event, terms, day: this.state.day })
    } else if (type === 'tradeCancelled') {
      assert.ok(this.standing.delete(event.trade.trade), 'a trade is cancelled only once')
    } else if (['purchase', 'sale'].includes(event.invoice?.kind)) {
      this.invoicedThrough = Math.max(this.invoicedThrough, event.invoice.period.to)
    } else if (order?.number > 0) this.follow(type, order)
  }

  follow(type, { agent, number, open, price }) {
    const key = `${agent} ${number}`
    const isEntered = type === 'accepted' || type === 'replaced'
    assert.equal(this.open.has(key), type !== 'accepted', `${type} ${key}`)
    if (type === 'removed' || open === 0) this.open.delete(key)
    else this.open.set(key, { open, price: isEntered ? price : this.open.get(key).price })
  }

  checkOrders() {
    const { listings, agents } = this.state
    const listed = [...listings.values()].flatMap((listing) => listing.orders())
    const owned = [...agents.values()].flatMap(({ orders }) => orders.list())
    const told = new Map([...this.open].map(([key, { open }]) => [key, open]))
    for (const orders of [listed, owned]) {
      const held = new Map(orders.map(({ agent, number, open }) => [`${agent} ${number}`, open]))
      assert.deepEqual(held, told, 'the open orders are those that were reported')
    }
  }

  /** Each trade adds to one side what it adds to the other, so these net to zero. */
  checkPositions() {
    const [expected, held] = [new Map(), new Map()]
    for (const { terms, buy, sell, quantity } of this.standing.values()) {
      if (terms.lastDelivery < this.state.day) continue
      addTo(expected, `${terms.code} bought ${buy.agent} ${buy.portfolio}`, quantity)
      addTo(expected, `${terms.code} sold ${sell.agent} ${sell.portfolio}`, quantity)
    }
    for (const { name, positions } of this.state.agents.values()) {
      for (const { product, portfolio, bought, sold } of positions.list()) {
        addTo(held, `${product} bought ${name} ${portfolio}`, bought)
        addTo(held, `${product} sold ${name} ${portfolio}`, sold)
      }
    }
    assert.deepEqual(held, expected, 'positions')
  }

  checkLastTrades() {
    const latest = new Map()
    for (const { product, phase, price, day } of this.standing.values()) {
      if (phase !== 'otc' && day === this.state.day) latest.set(product, price)
    }
    for (const [code, { lastTradePrice, figures }] of this.state.listings) {
      if (figures.published === undefined) assert.equal(lastTradePrice, latest.get(code), code)
    }
  }

  /** By gas day, before tax: the agent's Spot trades on one side that are yet to be invoiced. */
  uninvoiced({ name }, side) {
    const days = new Map()
    for (const { terms, price, quantity, [side]: party } of this.standing.values()) {
      if (terms.segment !== 'spot' || party.agent !== name) continue
      const first = Math.max(terms.firstDelivery, this.invoicedThrough + 1)
      for (let day = first; day <= terms.lastDelivery; day++) addTo(days, day, price * quantity)
    }
    return [...days]
  }

  held(agent, { side, listing, number, open, reserved }) {
    if (side === 'sell' || listing.product.segment !== 'spot') return 0n
    // An order that is stored for a later session holds nothing until that opens.
    if (reserved === 0 && listing.phase !== 'AUC' && listing.phase !== 'CON') return 0n
    const { price } = this.open.get(`${agent.name} ${number}`)
    return taxed(BigInt(price * open) * BigInt(daysOf(listing.product)), agent, true)
  }

  /** What has been invoiced is taken from the ledger, which settlement's own tests recount. */
  checkLimit(agent) {
    const { account } = agent
    const held = agent.orders.list().map((order) => this.held(agent, order))
    const owed = this.uninvoiced(agent, 'buy').map(([, mills]) => taxed(BigInt(mills), agent, true))
    const rights = this.uninvoiced(agent, 'sell')
      .filter(([day]) => account.deliveries.get(day).released)
      .map(([, mills]) => taxed(BigInt(mills), agent, false))
    const cover = account.assigned.spot - 2000_00 - account.complementaryRequirement
    const invoiced = account.balance + account.notedCredits
    const free = BigInt(cover - invoiced) - sum(held) - sum(owed) + sum(rights)
    assert.equal(BigInt(freeLimit(account)), free, `the free limit of ${agent.name}`)
  }

  checkBooks() {
    for (const listing of this.state.listings.values()) {
      const { phase, product } = listing
      const orders = listing.orders()
      const prices = (wanted) =>
        orders.flatMap(({ side, orderType, price }) =>
          side === wanted && orderType !== 'aon' ? price : [],
        )
      const isCrossed = Math.max(...prices('buy')) >= Math.min(...prices('sell'))
      assert.ok(phase !== 'CON' || !isCrossed, `${product.code} is crossed`)
      for (const { owner, side, validity } of orders) {
        assert.ok(phase !== 'FIN' || validity === 'extended', `${product.code} keeps an order`)
        assert.ok(phase !== 'CON' || validity !== 'auction', `${product.code} keeps a bid`)
        if (phase !== 'CON' && phase !== 'AUC') continue
        assert.equal(checkEntitlement(this.state, owner, product, side), undefined)
      }
    }
  }

  /** This month's energy, by segment and by an auction's fee. */
  checkFees({ name, fees }) {
    const [expected, counted] = [new Map(), new Map()]
    for (const { terms, buy, sell, quantity, day } of this.standing.values()) {
      if (day < this.state.fees.month || (buy.agent !== name && sell.agent !== name)) continue
      addTo(expected, `${terms.segment} ${10 * (terms.fee ?? 0)}`, quantity * daysOf(terms))
    }
    addTo(counted, 'spot 0', fees.spotEnergy)
    addTo(counted, 'futures 0', fees.futuresEnergy)
    for (const { rate, energy } of fees.auctionEnergy.values()) {
      addTo(counted, `auctions ${rate}`, energy)
    }
    assert.deepEqual(counted, expected, `the fees of ${name}`)
  }

  check() {
    this.checkBooks()
    this.checkOrders()
    this.checkPositions()
    this.checkLastTrades()
    for (const agent of this.state.agents.values()) {
      this.checkLimit(agent)
      this.checkFees(agent)
    }
  }
}
