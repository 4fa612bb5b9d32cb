import { cancelCommand, orderCommand } from '../../../core/commands.js'
import { MINUTE, NOT_A_VALUE, opposite } from '../../../core/units.js'

const AGENTS = ['A', 'B', 'C', 'D', 'E', 'F']
const CONTINUOUS_TYPES = 'simple simple simple simple aon aon iceberg iceberg market fak fok'.split(
  ' ',
)
const AUCTION_TYPES = ['simple', 'aon']

const isTrading = ({ phase }) => phase === 'AUC' || phase === 'CON'

/** Seeded traders who crowd a few products and prices, and now and then make every mistake. */
export class RandomTraders {
  ids = 0

  /** They look at the naive `market` for orders to modify, cancel and take. */
  constructor(seed, market) {
    this.state = Math.imul(seed, 0x9e3779b1)
    this.market = market
    // Near the product's bounds, icebergs step out of them.
    this.centre = this.pick([30_000, 30_000, 50, 9_999_950])
    this.groups = seed % 3 === 0 ? ['North', 'North', 'South'] : ['', '', '', '', 'North', 'South']
    this.agents = AGENTS.map((agent) => this.admission(agent))
  }

  below(count) {
    this.state = (Math.imul(this.state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((this.state / 2 ** 32) * count)
  }

  oneIn = (count) => this.below(count) === 0
  pick = (choices) => choices[this.below(choices.length)]

  /** Lingers while there is trading, and often lands on a phase's first instant or just before. */
  nextTime() {
    const { time, due, listings } = this.market
    const trading = [...listings.values()].some(isTrading)
    if (!this.oneIn(trading ? 35 : 8)) return time + this.below(1000)
    return Math.max(time, due[0].at + this.pick([0, 0, -1, MINUTE]))
  }

  nextCommand() {
    if (this.oneIn(80)) return this.admission(this.pick(AGENTS))
    const agent = this.oneIn(300) ? 'Stranger' : this.pick(AGENTS)
    const own = this.pick(this.market.openOrders(agent))
    if (own && this.oneIn(12)) return this.cancel(own)
    const modifies = own && this.oneIn(7)
    const listing = modifies ? this.market.listings.get(own.product) : this.listing()
    const order = { agent, login: `${agent}-${this.below(2)}`, ...this.terms(listing) }
    if (modifies)
      Object.assign(order, { replaces: own.id, side: own.side, includesFilled: this.oneIn(2) })
    const aon = this.pick(listing.book.filter(({ orderType }) => orderType === 'aon'))
    if (aon && this.oneIn(10)) Object.assign(order, taking(aon))
    while (this.oneIn(8)) Object.assign(order, this.mistake(order))
    return orderCommand(order)
  }

  admission(agent) {
    return {
      type: 'agent',
      agent,
      portfolios: this.pick([['P1', 'P2'], ['P2', 'P1'], ['P1']]),
      liquidityProvider: !this.oneIn(4),
      group: this.pick(this.groups),
      // Ample: the Operating Limit has a property test of its own.
      guarantees: 1e12,
    }
  }

  listing() {
    const all = [...this.market.listings.values()]
    const busy = all.filter((listing) => listing.product.book && isTrading(listing))
    if (busy.length === 0 || this.oneIn(10)) return this.pick(all)
    if (!busy.includes(this.focus) || this.oneIn(40)) this.focus = this.pick(busy)
    return this.focus
  }

  terms({ product, phase }) {
    const orderType = this.pick({ CON: CONTINUOUS_TYPES, AUC: AUCTION_TYPES }[phase] ?? ['simple'])
    const side = this.pick(['buy', 'sell'])
    const lots = 1 + this.below(this.pick([3, 12]))
    const iceberg = {
      quantity: (lots + 3) * product.lot,
      peak: (1 + this.below(3)) * product.lot,
      step: this.pick([0, 10, 10, 30]),
    }
    const validities = ['session', 'session', phase === 'CON' ? 'session' : 'auction']
    return {
      id: `order-${++this.ids}`,
      product: product.code,
      side,
      orderType,
      validity: this.pick(orderType === 'simple' ? [...validities, 'extended'] : validities),
      quantity: lots * product.lot,
      price: this.centre + (this.below(7) - 2) * (side === 'sell' ? 10 : -10),
      portfolio: this.pick(['', '', '', 'P1', 'P2']),
      confirmed: !this.oneIn(4),
      ...(orderType === 'iceberg' ? iceberg : {}),
    }
  }

  /** Not always a mistake: some of these lie just within what is allowed. */
  mistake(order) {
    const choices = {
      id: [this.oldId(order.agent), 'x'.repeat(64), 'x'.repeat(65)],
      replaces: [this.oldId(order.agent)],
      product: ['GMES 1804', this.pick([...this.market.listings.keys()])],
      side: [opposite(order.side)],
      orderType: [...CONTINUOUS_TYPES, 'take'],
      validity: ['auction', 'extended'],
      quantity: [0, order.quantity + 1, order.quantity + 10, 20_010, NOT_A_VALUE],
      price: [0, 10, 9_999_990, 10_000_000, order.price + 1, order.price + 10, NOT_A_VALUE],
      peak: [0, 15, order.quantity],
      step: [-10, 5],
      portfolio: ['P3'],
      sessionDay: [this.market.day, this.market.day + 1],
      unsupported: ['a stop price'],
    }
    const field = this.pick(Object.keys(choices))
    return { [field]: this.pick(choices[field]) }
  }

  oldId(agent) {
    const today = this.pick([...(this.market.agents.get(agent)?.ids.keys() ?? [])])
    return today && this.oneIn(2) ? today : `order-${this.below(this.ids)}`
  }

  cancel({ agent, id, product, side }) {
    return cancelCommand({
      agent,
      id: this.oneIn(5) ? this.oldId(agent) : id,
      requestId: `cancel-${this.ids}`,
      product: this.pick(['', '', product, product, 'GMES 1804', this.listing().product.code]),
      side: this.pick([undefined, side, side, this.pick(['buy', 'sell'])]),
    })
  }
}

function taking({ publicId, side, open, price }) {
  const terms = { side: opposite(side), quantity: open, price, peak: 0, step: 0 }
  return { orderType: 'take', validity: 'session', target: publicId, ...terms }
}
