import assert from 'node:assert/strict'
import t from 'tap'
import { STANDARD_FAMILIES } from '../../../core/products/families.js'
import { freeLimit } from '../../../core/risk/account.js'
import { setTaxRate } from '../../../core/risk/operating-limit.js'
import { MINUTE } from '../../../core/units.js'
import { cancellations } from '../../support/risk.js'
import { Story } from '../../support/story.js'

/** For a longer run, set `SEEDS` and `TAP_TIMEOUT`. */
const SEEDS = Number(process.env.SEEDS ?? 6)
const STEPS = 2000
const AGENTS = ['A', 'B', 'C']
const GUARANTEES = 30_000_00

const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0n)

/** Keeps only what happened, and works out a limit from all of it, in big integers. */
class History {
  trades = []
  /** By order id: the price at which it was entered. */
  firstPrices = new Map()
  agents = Object.fromEntries(
    AGENTS.map((name) => [name, { tax: 2100n, extra: 0, required: 0, paid: 0, released: 0 }]),
  )

  constructor(market) {
    this.market = market
  }

  hear(event) {
    if (event.type === 'accepted' || event.type === 'replaced')
      this.firstPrices.set(event.order.id, event.order.price)
    if (event.type !== 'trade') return
    this.trades.push({
      ...event,
      day: this.market.listings.get(event.product).product.firstDelivery,
    })
  }

  cost(name, mills) {
    return (mills * (10_000n + this.agents[name].tax) + 99_999n) / 100_000n
  }

  held(order) {
    if (order?.side !== 'buy' || order.listing.phase === 'UPC') return 0n
    return this.cost(order.agent, BigInt(order.open * this.firstPrices.get(order.id)))
  }

  byDay(name, side, after, through) {
    const days = new Map()
    for (const { [side]: party, day, price, quantity } of this.trades) {
      if (party.agent !== name || day <= after || day > through) continue
      days.set(day, (days.get(day) ?? 0n) + BigInt(price * quantity))
    }
    return [...days.values()]
  }

  free(name) {
    const { tax, extra, required, paid, released } = this.agents[name]
    const orders = [...this.market.listings.values()].flatMap((listing) => listing.orders())
    const held = orders.filter(({ agent }) => agent === name).map((order) => this.held(order))
    const owed = this.byDay(name, 'buy', 0, Infinity).map((mills) => this.cost(name, mills))
    const rights = this.byDay(name, 'sell', 0, released).map(
      (mills) => (mills * (10_000n + tax)) / 100_000n,
    )
    return (
      BigInt(GUARANTEES + extra + paid - 2000_00 - required) - sum(held) - sum(owed) + sum(rights)
    )
  }
}

class Run {
  cancellable = []
  lastId = 0

  constructor(seed, reached) {
    this.state = seed * 7919
    this.reached = reached
    const families = STANDARD_FAMILIES.filter(({ name }) => ['WD_TVB', 'DA_AVB'].includes(name))
    const agents = Object.fromEntries(AGENTS.map((name) => [name, { guarantees: GUARANTEES }]))
    this.story = new Story('', {
      at: '2027-01-11 08:00',
      agents,
      settings: { sandbox: false, families },
    })
    this.market = this.story.market
    this.history = new History(this.market)
  }

  random(limit) {
    this.state = (this.state * 48_271) % 2_147_483_647
    return this.state % limit
  }

  pick(items) {
    return items[this.random(items.length)]
  }

  step() {
    const agent = this.pick(AGENTS)
    const draw = this.random(100)
    this.story.events = []
    if (draw < 62) this.order(agent)
    else if (draw < 68) this.quote(agent)
    else if (draw < 76) this.story.send('cancel A', { agent, id: this.openOrder(agent)?.id ?? '-' })
    else if (draw < 91) this.wait()
    else if (draw < 93) this.cancelTrade()
    else this.changeAccount(agent)
    for (const event of this.story.events) {
      this.history.hear(event)
      this.reached.add(
        [event.type, event.reason ?? event.phase ?? event.order?.orderType].join(' '),
      )
    }
    this.cancellable.push(...cancellations(this.story))
    for (const name of AGENTS) {
      assert.equal(BigInt(freeLimit(this.market.agents.get(name).account)), this.history.free(name))
    }
  }

  wait() {
    const isClosed = [...this.market.listings.values()].every(
      ({ phase }) => phase === 'UPC' || phase === 'FIN',
    )
    const later = this.market.time + (1 + this.random(isClosed ? 200 : 50)) * MINUTE
    // This history knows nothing of invoices, so it stays within one billing week.
    if (later >= this.story.instant('2027-01-17 17:00')) return
    this.story.apply({ type: 'tick' }, Math.min(later, this.market.dayEnd))
  }

  openOrder(agent) {
    return this.pick(this.market.agents.get(agent).orders.list())
  }

  listing() {
    const all = [...this.market.listings.values()]
    const trading = all.filter(({ phase }) => phase !== 'UPC')
    return this.pick(trading.length > 0 && this.random(8) > 0 ? trading : all)
  }

  terms() {
    return { quantity: 2 + this.random(120), price: 29_900 + 10 * this.random(20) }
  }

  order(agent) {
    const old = this.random(4) === 0 ? this.openOrder(agent) : undefined
    const listing = old?.listing ?? this.listing()
    const orderType = this.pick([
      'simple',
      'simple',
      'simple',
      'iceberg',
      'aon',
      'fak',
      'fok',
      'market',
      'take',
    ])
    const aon =
      orderType === 'take' &&
      [...listing.book.sells.orders()].find((order) => order.orderType === 'aon')
    const order = {
      ...{ agent, id: `o${++this.lastId}`, replaces: old?.id ?? '', orderType, ...this.terms() },
      ...{ product: listing.product.code, side: old?.side ?? this.pick(['buy', 'sell']) },
      ...(orderType === 'iceberg' && { peak: 1 + this.random(30), step: 10 * this.random(3) }),
      ...(aon && { target: aon.publicId, price: aon.price, quantity: aon.open }),
    }
    const held = this.history.held(old)
    const value = this.history.cost(agent, BigInt(order.price * order.quantity))
    const counts = order.side === 'buy' && listing.phase !== 'UPC'
    const isTooDear = counts && value > held && value - held > this.history.free(agent)
    this.story.send('A buy 1', order)
    const { type, reason } = this.story.events[0]
    if (orderType === 'market' || (type === 'rejected' && reason !== 'operating_limit')) return
    assert.equal(type === 'rejected', isTooDear, `order ${order.id}`)
  }

  quote(agent) {
    const buy = this.terms()
    const entries = [
      {
        entryId: 'e',
        product: this.listing().product.code,
        buy,
        sell: { ...buy, price: buy.price + 50 },
      },
    ]
    const request = {
      agent,
      login: agent,
      requestId: `q${++this.lastId}`,
      portfolio: '',
      confirmed: true,
    }
    this.story.apply({ type: 'quote', ...request, entries })
  }

  cancelTrade() {
    const cancel = this.cancellable.pop()
    if (cancel === undefined || cancel() !== undefined) return
    this.history.trades = this.history.trades.filter(({ trade }) => trade !== cancel.trade.trade)
  }

  changeAccount(agent) {
    const known = this.history.agents[agent]
    const through = this.market.view.day - 1 - this.random(2)
    const amount = 1 + this.random(20_000_00)
    const operate = (name, input) => this.story.operate(name, input).length === 0
    const changes = [
      () =>
        setTaxRate(this.market.agents.get(agent), Number((known.tax = BigInt(this.random(3000))))),
      () =>
        operate('setComplementaryRequirement', {
          agent,
          amount: (known.required = amount),
          reason: 'x',
        }),
      () => {
        const rows = [{ agent, id: 'extra', amount, account: 'spot' }]
        if (operate('setGuarantees', { rows })) known.extra = amount
      },
      () => {
        operate('releaseCollectionRights', { rows: [{ agent, through }] })
        known.released = Math.max(known.released, through)
      },
      () => {
        operate('recordPayments', { rows: [{ agent, amount, reference: `r${++this.lastId}` }] })
        known.paid += amount
      },
    ]
    this.pick(changes)()
  }
}

const WANTED = [
  ...['simple', 'iceberg', 'aon', 'fak', 'fok', 'market', 'take'].map((type) => `accepted ${type}`),
  ...[
    'replaced simple',
    'restated iceberg',
    'trade auction',
    'trade continuous',
    'removed expired',
  ],
  ...['rejected operating_limit', 'removed operating_limit', 'tradeCancelled '],
]

t.test('the running Operating Limit equals a recomputation from scratch', async (t) => {
  const reached = new Set()
  for (let seed = 1; seed <= SEEDS; seed++) {
    const run = new Run(seed, reached)
    const play = () => Array.from({ length: STEPS }, () => run.step())
    if (!t.doesNotThrow(play, `seed ${seed}`)) return
  }
  t.same(
    WANTED.filter((kind) => !reached.has(kind)),
    [],
    'the runs reach every case',
  )
})
