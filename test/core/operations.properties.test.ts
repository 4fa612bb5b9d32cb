import assert from 'node:assert/strict'
import t from 'tap'
import { cancelCommand, orderCommand } from '../../core/commands.js'
import { copyOf } from '../../core/book/order.js'
import { Market } from '../../core/market.js'
import { madeUpEic } from '../../core/members/eic.js'
import { NO_FEES } from '../../core/clearing/fees/tariff.js'
import { STANDARD_FAMILIES } from '../../core/products/families.js'
import { MINUTE } from '../../core/units.js'
import { errorOf } from '../../gateway/api/refusal.js'
import { ROUTES } from '../../gateway/api/routes.js'
import { HttpError } from '../../gateway/http/errors.js'
import { stateDigest } from '../../persistence/snapshot/snapshot.js'
import { readState } from '../../persistence/snapshot/state-reader.js'
import { writeState } from '../../persistence/snapshot/state-writer.js'
import { BatchWriter } from '../../persistence/format/batch.js'
import { formatMadridTime, marketDayAt, parseMadridTime } from '../../proto/madrid-time.js'
import { drivenMarket } from '../support/driven-market.js'
import { AGENTS, Dice, randomRequests } from '../support/random-requests.js'
import { Recount } from '../support/recount.js'
import { asAgent } from '../support/requested-auctions.js'

/** For a longer run, set `SEEDS`, `DAYS` and `TAP_TIMEOUT`. */
const SEEDS = Number(process.env.SEEDS ?? 2)
const DAYS = Number(process.env.DAYS ?? 14)
/** Each is followed by a month's end, and by holidays or a change of the clocks. */
const STARTS = ['2026-12-22 08:00', '2027-03-22 08:00', '2027-10-22 08:00']
const FAMILIES = ['WD_TVB', 'DA_AVB', 'GMES', 'GMAES']
const FEES = { ...NO_FEES, spotTrading: 125, futuresTrading: 50, paymentDays: 2 }
const TYPES = ['simple', 'simple', 'simple', 'simple', 'iceberg', 'aon', 'fak', 'fok', 'market']
const OPERATOR = { login: 'operator', role: 'operator', agents: [] }
/** A real market refuses this before it looks at anything. */
const REFUSED = { type: 'operation', name: 'moveClock', input: { minutes: 1 }, by: OPERATOR }
const BY_COMMAND = new Map(ROUTES.map((route) => [route.command, route]))

const detached = (fill) => ({ ...fill, order: copyOf(fill.order) })
const asStored = (value) => JSON.parse(JSON.stringify(value))

class Run {
  records = new Map()
  documents = []
  written = new BatchWriter()
  twinWritten = new BatchWriter()
  lastId = 0

  constructor(seed, reached) {
    this.dice = new Dice(seed)
    this.reached = reached
    const families = STANDARD_FAMILIES.filter(({ name }) => FAMILIES.includes(name))
    const start = parseMadridTime(STARTS[seed % STARTS.length])
    this.market = drivenMarket(start, { sandbox: false, families, fees: FEES }, () => {}).market
    this.state = this.market.view
    this.recount = new Recount(this.state)
    this.market.listen((event, time) => this.hear(event, time))
    const requests = Object.entries(randomRequests(this.dice, this.state, this.documents))
    // Each run leaves some commands out and favours others, so that rare pairs meet often in some.
    this.requests = requests.flatMap(([name, [weight, make]]) =>
      Array(weight * this.dice.pick([0, 1, 1, 1, 1, 4])).fill([name, make]),
    )
    for (const [index, agent] of AGENTS.entries()) {
      const terms = { portfolios: ['P', 'Q'], liquidityProvider: true, group: '' }
      const guarantees = index === 0 ? 60_000_00 : 2_000_000_00
      this.apply({ type: 'agent', agent, ...terms, guarantees, eic: madeUpEic(index + 1) })
    }
  }

  hear(event, time) {
    this.recount.hear(event)
    if (event.type === 'performed') return void (this.outcome = event)
    this.written.event(event, time)
    if (event.type === 'trade') this.records.set(event.trade, { trade: event, time, fills: [] })
    if (event.type === 'filled') this.records.get(event.trade).fills.push(detached(event))
    if (event.type === 'auctionEnded' && event.trades.length > 0) this.reached.add(event.kind)
    const document = event.invoice ?? event.note
    if (document?.id !== undefined) this.documents.push(document)
  }

  /** The twin never hears a refused operation, so it parts from a market that one has changed. */
  apply(command, time = this.market.time) {
    this.latest = command
    this.written.reset()
    this.twinWritten.reset()
    this.market.apply(asStored(command), time)
    if (this.twin === undefined) return
    const isRefused = command.type === 'operation' && this.outcome.denial !== undefined
    this.twin.apply(asStored(isRefused ? REFUSED : command), time)
    assert.ok(this.written.entries.equals(this.twinWritten.entries), 'the twin gave other events')
  }

  restoreTwin() {
    if (this.twin) assert.equal(stateDigest(this.twin), stateDigest(this.market), 'the twin')
    this.twin = new Market(readState(writeState(this.state, 'exact')))
    this.twin.listen((event, time) => {
      if (event.type !== 'performed') this.twinWritten.event(event, time)
    })
  }

  async play() {
    const lastDay = this.state.day + DAYS
    while (this.state.day < lastDay) {
      const draw = this.dice.below(100)
      if (draw < 25) this.orders()
      else if (draw < 28) this.otherCommand()
      else if (draw < 85) await this.request()
      else this.wait()
      if (this.dice.oneIn(25)) this.recount.check()
      if (this.dice.oneIn(400)) this.restoreTwin()
    }
    this.restoreTwin()
  }

  /** Often stops where something falls due, so that short phases get their share of commands. */
  wait() {
    const { dice, market } = this
    const isIdle = [...market.listings.values()].every(({ phase }) => /UPC|FIN/.test(phase))
    const later = market.time + (1 + dice.below(isIdle ? 600 : 40)) * MINUTE
    const time = Math.min(later, dice.oneIn(4) ? market.dayEnd : market.nextDue)
    if (time === market.dayEnd) this.apply({ type: 'day', ...marketDayAt(time) }, time)
    else this.apply({ type: 'tick' }, time)
  }

  listing() {
    const all = [...this.market.listings.values()].filter(({ product }) => product.book)
    const calling = all.filter(({ phase }) => phase === 'AUC')
    const trading = all.filter(({ phase }) => phase === 'CON')
    const requested = calling.filter(({ product }) => product.auction !== undefined)
    const stored = this.dice.oneIn(4) ? all : []
    const choices = [requested, requested, calling, trading, trading, stored]
    return this.dice.pick(this.dice.pick(choices.filter(({ length }) => length > 0)) ?? [])
  }

  orders() {
    const listing = this.listing()
    for (let left = 1 + this.dice.below(6); listing && left > 0; left--) this.order(listing)
  }

  order(chosen) {
    const { dice } = this
    const agent = dice.pick(AGENTS)
    const old = dice.oneIn(6) ? dice.pick(this.market.agents.get(agent).orders.list()) : undefined
    if (old && dice.oneIn(2)) return this.apply(cancelCommand({ agent, id: old.id }))
    const listing = old?.listing ?? chosen
    const orderType = listing.phase === 'CON' || dice.oneIn(6) ? dice.pick(TYPES) : 'simple'
    const { minPrice, maxPrice, maxQuantity } = listing.product
    const order = orderCommand({
      ...{ agent, id: `o${++this.lastId}`, replaces: old?.id, orderType, confirmed: true },
      ...{ product: listing.product.code, side: old?.side ?? dice.pick(['buy', 'sell']) },
      price: listing.call?.onlyPrice ?? 29_900 + 10 * dice.below(20),
      quantity: 20 + 10 * dice.below(10),
      portfolio: dice.pick(['', '', '', 'Q']),
      validity: dice.pick(['session', 'session', listing.phase === 'CON' ? 'extended' : 'auction']),
      ...(dice.oneIn(60) && { quantity: maxQuantity }),
      ...(dice.oneIn(60) && { price: dice.pick([minPrice, maxPrice]) }),
      ...(orderType === 'iceberg' && { peak: 10 }),
    })
    this.apply(order)
  }

  otherCommand() {
    const { dice, market } = this
    const agent = dice.pick(AGENTS)
    const { product } = this.listing() ?? {}
    const request = { agent, login: agent, requestId: `r${++this.lastId}`, portfolio: '' }
    const [buy, sell] = [29_950, 30_050].map((price) => ({ price, quantity: 20 }))
    const entries = [{ entryId: 'e', product: product?.code ?? '', buy, sell }]
    const commands = [
      { type: 'quote', ...request, confirmed: true, entries },
      { type: 'protection', ...request, quantity: 20, windowMs: 5000 },
      { type: 'massCancel', ...request, products: [], quotesOnly: dice.oneIn(2) },
      { type: 'killSwitch', ...request, on: agent === 'A' && dice.oneIn(4) },
      { type: 'guard', login: agent, agents: [agent] },
      { type: 'disconnect', login: agent },
      { type: 'restart', at: market.time + dice.below(30) * MINUTE },
    ]
    this.apply(dice.pick(commands))
  }

  /** Goes through the route, so that the core gets only what a client could bring about. */
  async request() {
    const [command, make] = this.dice.pick(this.requests)
    const route = BY_COMMAND.get(command)
    const { as, ...written } = asStored(make())
    const { data: input } = route.input.safeParse(written)
    if (input === undefined) return
    try {
      route.output.encode(await route.handle(input, this.callBy(as ? asAgent(as) : OPERATOR)))
      this.reached.add(command)
    } catch (error) {
      if (!(error instanceof HttpError)) throw error
    }
  }

  callBy(caller) {
    const services = {
      journal: { trades: { find: (trade) => this.records.get(trade) } },
      logins: { find: () => undefined },
      people: { erase: () => undefined },
    }
    const perform = (name, input) => {
      this.apply({ type: 'operation', name, input, by: caller })
      if (this.outcome.denial) throw errorOf(this.outcome.denial)
      return this.outcome.output
    }
    return { caller, market: this.market, state: this.state, services, perform }
  }
}

const WANTED = [
  ...['on_request', 'block', 'volume', 'auctions validate', 'auctions repeat', 'auctions annul'],
  ...['trades cancel', 'otc cancel', 'claims answer', 'sessions interrupt', 'timetables change'],
  ...['guarantees return', 'members withdraw', 'members change', 'disqualifications add'],
]

t.test('operations among orders keep the totals, and a restored market in step', async (t) => {
  const reached = new Set()
  for (let seed = 1; seed <= SEEDS; seed++) {
    const run = new Run(seed, reached)
    const error = await run.play().catch((thrown) => thrown)
    const place = { marketTime: formatMadridTime(run.market.time), command: run.latest }
    if (!t.error(error, `seed ${seed}`, place)) return
  }
  t.same(
    WANTED.filter((kind) => !reached.has(kind)),
    [],
    'the runs reach every case',
  )
})
