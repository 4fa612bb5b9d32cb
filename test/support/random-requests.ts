// What operators and agents might ask of a running market: mostly apt, sometimes stale or extreme.
import { formatDay, monthStart } from '../../core/calendar/days.js'
import { formatMinute } from '../../core/sessions/timetable.js'
import { formatScaled, MINUTE } from '../../core/units.js'
import { formatMadridTime } from '../../proto/madrid-time.js'

export const AGENTS = ['A', 'B', 'C', 'D']
const AREAS = ['PVB', 'TVB', 'AVB']
const ACCOUNTS = ['spot', 'spot', 'auctions', 'unassigned']
const RATINGS = ['investment_grade', 'one_below', 'two_below', 'unacceptable']
const HOURS = [
  ...['auctionOpens', 'auctionCloses', 'continuousOpens'],
  ...['closingAuctionOpens', 'closingAuctionCloses', 'closes'],
]

export class Dice {
  constructor(seed) {
    this.state = seed * 7919
  }

  below(limit) {
    this.state = (this.state * 48_271) % 2_147_483_647
    return this.state % limit
  }

  oneIn(count) {
    return this.below(count) === 0
  }

  pick(items) {
    return items[this.below(Math.max(1, items.length))]
  }
}

/**
 * By command: how often it is sent, and what makes its input, in the API's own notation. `as` is
 * the agent that sends it, if not the operator. `seen` has the invoices and notes issued so far.
 */
export function randomRequests(dice, state, seen) {
  const pick = (items) => dice.pick([...items])
  const maybe = (value, odds = 2) => (dice.oneIn(odds) ? value : undefined)
  const usually = (value, ...odd) => (dice.oneIn(12) ? pick(odd) : value)
  const yes = () => !dice.oneIn(4)
  const agent = () => usually(pick(AGENTS), 'nobody', 'A')
  const eic = () => state.agents.get(pick(AGENTS)).eic
  const segment = () => pick(['spot', 'futures'])
  const amount = () =>
    usually(formatScaled(dice.below(90_000_00), 2), '0', '0.01', '-5', '100000000000', '9000000000')
  const price = () => usually(formatScaled(2990 + dice.below(20), 2), '0', '-1', '9999.99', '0.01')
  const quantity = () => usually(10 + 10 * dice.below(30), 0, 1, 20_000, 1e9)
  const day = (ahead = 4) =>
    usually(formatDay(state.day - 1 + dice.below(ahead)), '2000-01-01', '2099-12-31')
  const time = () =>
    formatMadridTime(state.report.time + usually(dice.below(90), -5, 3000) * MINUTE)
  const minute = (ahead) => Math.floor((state.report.time - state.today.start) / MINUTE) + ahead
  const clock = (ahead) => formatMinute(Math.min(1439, usually(minute(ahead), 0, 1439)))
  const product = (wanted = () => true) => {
    const listings = [...state.listings.values()]
    const apt = listings.filter((listing) => listing.closesAt !== undefined && wanted(listing))
    return usually(pick(apt), pick(listings), undefined)?.product.code ?? 'GMES 2001'
  }
  const inBook = () => product((listing) => listing.product.book)
  const recent = (last, span = 4) => Math.max(1, last - dice.below(usually(span, 500)))
  const trade = () => recent(state.lastTrade, 8)
  const call = (...stages) => {
    const calls = [...state.listings.values()].flatMap(({ calls }) => calls)
    const apt = calls.filter(({ stage }) => stages.includes(stage))
    const traded = apt.filter(({ result }) => result?.quantity > 0)
    return usually(pick(traded.length > 0 ? traded : apt)?.id, undefined) ?? recent(state.lastCall)
  }
  const requested = (kind = pick(['block', 'volume', 'on_request'])) => {
    const { live, lastNumber } = state.requestedAuctions
    const apt = [...live.values()].filter((auction) => auction.kind === kind)
    return usually(apt.at(-1)?.id, undefined) ?? recent(lastNumber)
  }
  const registration = () => `OTC-${recent(state.otc.lastNumber, 3)}`
  const document = () => pick(seen.slice(-12)) ?? { agent: 'A', id: 'none' }
  const invoice = ({ agent, id } = document()) => ({ agent, invoice: id })
  const guarantee = () => ({ agent: agent(), id: pick(['g1', 'g2', 'opening-spot']) })
  const range = () => ({
    product: product(),
    min: pick(['29.95', '20']),
    max: pick(['30.05', '40']),
  })
  const scope = () => pick([{ product: product() }, { product: product() }, { segment: segment() }])
  const method = () => ({
    method: maybe(pick(['mibgas', 'lowest', 'highest', 'symmetric'])),
    ...{ open: maybe(yes()), randomClose: maybe(yes()), validation: maybe(dice.oneIn(2)) },
  })
  const remedy = () => ({ auction: call('held', 'matched'), continuousAt: maybe(time(), 3) })
  const reason = 'A reason'
  const hours = () => {
    const chosen = segment()
    const names = pick([[pick(HOURS)], HOURS.slice(3), HOURS.slice(0, 3), ['closes']])
    const start = names[0].startsWith('clos') ? 900 + dice.below(200) : 480 + dice.below(90)
    const first = dice.oneIn(2) ? start : minute(1 + dice.below(40))
    const times = names.map((name, at) => [name, formatMinute(Math.min(1439, first + 15 * at))])
    return { segment: chosen, ...Object.fromEntries(times), noClosingAuction: maybe(true, 6) }
  }
  const cargo = (initiator = pick(AGENTS), first = state.day + dice.below(4)) => ({
    ...{ agent: initiator, side: pick(['buy', 'sell']), clearing: pick(['ccp', 'bilateral']) },
    bidders: AGENTS.filter((name) => name !== initiator && yes()),
    ...{ code: `LOT${dice.below(6)}`, area: pick(AREAS), firstDelivery: formatDay(first) },
    lastDelivery: formatDay(first + usually(dice.below(3), 1829, -1)),
    ...{ lot: pick([1, 10]), tick: '0.01', minPrice: pick(['-40', '20']), maxPrice: '40' },
    ...{ maxQuantity: 100_000, day: formatDay(state.day + (yes() ? 0 : 1)) },
    ...{ opens: clock(20 + dice.below(30)), closes: clock(60 + dice.below(120)) },
  })
  const family = () => ({
    name: pick([...state.settings.families.map(({ name }) => name), 'NEW']),
    ...pick([
      { lot: pick([1, 10, 20]) },
      { tick: pick(['0.01', '0.05']) },
      { maxPrice: '99999.99', maxQuantity: 100_000 },
      { book: yes() },
      { tradesFrom: 1 + dice.below(4) },
      { tradesUntil: dice.below(3) },
      { listedDaysBefore: dice.below(4) },
      { segment: segment() },
      { area: pick(AREAS) },
      { delivery: pick(['day', 'rest_of_month', 'month']) },
    ]),
  })

  return {
    'auctions call': [
      3,
      () => ({
        product: inBook(),
        opensAt: maybe(time()),
        minutes: 1 + dice.below(40),
        reason,
        ...method(),
      }),
    ],
    'auctions change': [2, () => ({ auction: call('scheduled', 'open'), ...method() })],
    'auctions extend': [2, () => ({ auction: call('open') })],
    'auctions validate': [4, () => ({ auction: call('held') })],
    'auctions repeat': [3, () => ({ ...remedy(), minutes: 1 + dice.below(30), reason })],
    'auctions annul': [2, () => ({ ...remedy(), reason })],
    'auction-settings set': [
      1,
      () => ({ segment: segment(), kind: pick(['opening', 'event', 'closing']), ...method() }),
    ],
    'volatility set': [
      1,
      () => ({ segment: segment(), percent: pick(['0.3', '10']), minutes: 1 + dice.below(30) }),
    ],
    'volatility off': [1, () => ({ segment: segment() })],
    'sessions interrupt': [
      2,
      () => ({
        ...scope(),
        ...usually({ minutes: 1 + dice.below(60) }, {}, { until: time() }),
        reason,
      }),
    ],
    'sessions resume': [2, () => pick([scope(), {}])],
    'timetables change': [3, () => ({ ...hours(), from: usually('today', 'tomorrow'), reason })],
    'calendar set': [
      1,
      () => ({
        calendar: pick(['trading', 'banking', 'working']),
        day: day(8),
        open: dice.oneIn(2),
      }),
    ],
    'families set': [1, family],
    'trades cancel': [3, () => ({ trade: trade(), reason })],
    'cancellations request': [4, () => ({ as: agent(), trade: trade(), reason })],
    'cancellations answer': [
      4,
      ({ counterparty, record } = pick(state.corrections.requests.values()) ?? {}) => ({
        as: counterparty ?? 'A',
        trade: record?.trade.trade ?? trade(),
        accept: yes(),
      }),
    ],
    'cancellations decide': [
      3,
      () => ({ trade: pick(state.corrections.requests.keys()) ?? trade(), accept: yes(), reason }),
    ],
    'claims submit': [
      4,
      (about = document()) => ({
        as: about.agent,
        text: reason,
        ...pick([
          { kind: 'matching', trade: trade() },
          { kind: 'matching', auction: call('held', 'matched') },
          { kind: 'initial_limit' },
          { kind: 'economic_results', day: day() },
          { kind: 'billing', document: about.id },
        ]),
      }),
    ],
    'claims answer': [
      3,
      () => ({
        claim: recent(state.corrections.lastClaim, 2),
        upheld: yes(),
        answer: reason,
        remedy: maybe(pick(['cancel', 'repeat', 'annul', 'none'])),
        trades: maybe([trade(), trade()], 4),
      }),
    ],
    'otc register': [
      5,
      () => ({
        as: maybe(agent(), 3),
        product: product(),
        buyer: agent(),
        seller: agent(),
        price: price(),
        quantity: quantity(),
      }),
    ],
    'otc confirm': [2, () => ({ id: registration() })],
    'otc refuse': [1, () => ({ as: maybe(agent()), id: registration() })],
    'otc cancel': [3, () => ({ as: maybe(agent()), id: registration() })],
    'otc decide': [2, () => ({ id: registration(), viable: yes() })],
    'requested-auctions request': [3, cargo],
    'requested-auctions approve': [
      4,
      () => ({
        id: requested('on_request'),
        guarantee: maybe(amount(), 4),
        fee: maybe(usually('0.015', '99999.999')),
        ...method(),
      }),
    ],
    'requested-auctions cancel': [1, () => ({ id: requested(), reason })],
    'block-auctions request': [
      5,
      () => ({
        agent: agent(),
        product: inBook(),
        side: pick(['buy', 'sell']),
        quantity: quantity(),
        price: price(),
        opens: clock(15 + dice.below(50)),
      }),
    ],
    'block-auctions approve': [
      5,
      () => ({ id: requested('block'), waive: yes(), closes: maybe(clock(120)), ...method() }),
    ],
    'volume-auctions set': [1, () => ({ enabled: yes() })],
    'guarantees set': [
      4,
      () => ({
        rows: [
          {
            ...guarantee(),
            amount: amount(),
            account: pick(ACCOUNTS),
            ...pick([{ kind: 'cash' }, { expires: day(20) }, {}]),
          },
        ],
      }),
    ],
    'guarantees return': [1, guarantee],
    'guarantees rate': [1, () => ({ ...guarantee(), rating: pick(RATINGS) })],
    'guarantees request': [
      3,
      () => ({
        ...guarantee(),
        ...pick([
          { action: 'register', kind: 'cash', amount: amount(), account: pick(ACCOUNTS) },
          { action: 'change', amount: amount() },
          { action: 'assign', account: pick(ACCOUNTS) },
          { action: 'return' },
        ]),
      }),
    ],
    'guarantees decide': [
      2,
      () => ({ request: recent(state.risk.lastGuaranteeRequest, 2), accept: yes(), reason }),
    ],
    'operating-limits require': [
      1,
      () => ({ agent: agent(), amount: yes() ? '0' : amount(), reason }),
    ],
    'collection-rights release': [2, () => ({ rows: [{ agent: agent(), through: day(2) }] })],
    'collection-rights transfer': [
      1,
      () => ({
        agent: agent(),
        amount: pick(['10', amount()]),
        reference: `t${dice.below(99)}`,
        payee: 'P',
        iban: 'ES9121000418450200051332',
      }),
    ],
    'payments record': [
      3,
      () => ({ rows: [{ agent: agent(), amount: amount(), reference: `p${dice.below(999)}` }] }),
    ],
    'interest-rates set': [1, () => ({ rows: [{ day: day(2), rate: pick(['1.9', '-0.5']) }] })],
    'settlement rectify': [1, () => ({ ...invoice(), amount: pick(['-10', amount()]), reason })],
    'settlement correct': [
      1,
      () => ({
        agent: agent(),
        amount: pick(['-10', amount()]),
        account: pick(['bank', 'fees']),
        note: maybe(document().id),
        reason,
      }),
    ],
    'price-limits set': [1, () => ({ rows: [{ ...range(), day: maybe(day()) }] })],
    'price-limits widen': [1, range],
    'prices set-last': [1, () => ({ product: product(), price: price() })],
    'market-makers agree': [
      1,
      () => ({
        agent: agent(),
        products: [inBook()],
        maxSpread: '1',
        minQuantity: 10,
        requiredPresence: '50',
        from: '00:00',
        until: '23:59',
      }),
    ],
    'market-makers end': [1, () => ({ agent: agent() })],
    'disqualifications add': [
      1,
      () => ({
        agent: agent(),
        segment: segment(),
        area: maybe(pick(AREAS)),
        from: maybe(day()),
        to: day(),
        reason,
      }),
    ],
    'disqualifications lift': [
      2,
      ({ name, disqualifications } = state.agents.get(pick(AGENTS))) => ({
        agent: name,
        id: pick(disqualifications)?.id ?? 1,
      }),
    ],
    'authorisations set': [
      2,
      () => ({
        rows: [
          {
            eic: eic(),
            area: pick(AREAS),
            ...(yes()
              ? { level: 'full' }
              : { level: pick(['partial', 'none']), from: day(), to: day(8) }),
          },
        ],
      }),
    ],
    'ccp-authorisations set': [
      1,
      () => ({ rows: [{ eic: eic(), authorised: yes(), from: day(2), to: day() }] }),
    ],
    'members change': [
      2,
      () => ({
        agent: agent(),
        ...pick([
          { group: pick(['North', 'South']) },
          { portfolios: pick([['P'], ['P', 'Q'], ['Q']]) },
          { liquidityProvider: yes() },
        ]),
      }),
    ],
    'members withdraw': [
      1,
      () => ({ agent: pick(AGENTS.slice(0, 2)), segment: pick(['spot', 'futures', 'auctions']) }),
    ],
    'members join': [
      6,
      () => ({ agent: pick(AGENTS.slice(0, 2)), segment: pick(['spot', 'futures', 'auctions']) }),
    ],
    'members ccp': [1, () => ({ agent: agent(), trading: dice.oneIn(2) })],
    'changes request': [1, () => ({ agent: agent(), taxRate: pick(['0', '21', '7.5', '100']) })],
    'changes decide': [
      1,
      () => ({ id: recent(state.register.lastChangeRequest, 2), accept: yes(), reason }),
    ],
    'fees set': [
      1,
      () => ({
        from: formatDay(monthStart(state.day, 1 + dice.below(3))),
        spotTrading: '0.01',
        futuresTrading: '0.0075',
        spotParticipation: amount(),
        cancellation: amount(),
        paymentDays: 2 + dice.below(8),
      }),
    ],
    'fees charge': [1, () => ({ agent: agent(), description: reason, amount: amount() })],
    'fees share-commission': [1, () => ({ amount: amount() })],
    'fees pay': [1, () => ({ ...invoice(), amount: pick(['10', amount()]) })],
    'fees collect': [
      2,
      ({ name, fees } = state.agents.get(pick(AGENTS))) => ({
        agent: name,
        invoice: pick(fees.bills)?.id ?? 'none',
      }),
    ],
    'fees rectify': [1, () => ({ ...invoice(), amount: pick(['-10', amount()]), reason })],
  }
}
