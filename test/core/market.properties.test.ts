import assert from 'node:assert/strict'
import t from 'tap'
import { ORDER_TYPES } from '../../core/order-types.js'
import { STANDARD_FAMILIES } from '../../core/products/families.js'
import { REFUSAL_REASONS } from '../../core/refusals.js'
import { DEFAULT_SETTINGS } from '../../core/settings.js'
import { parseMadridTime } from '../../proto/madrid-time.js'
import { drivenMarket } from '../support/driven-market.js'
import { Auditor } from '../support/naive/auditor.js'
import { NaiveMarket } from '../support/naive/market.js'
import { RandomTraders } from '../support/naive/random-traders.js'

/** For a longer run, set `SEEDS` and `TAP_TIMEOUT`. */
const SEEDS = Number(process.env.SEEDS ?? 30)

/** These days hold Easter, the start of summer time, and the last sessions of two futures. */
const START = parseMadridTime('2027-03-24 07:00')
const END = parseMadridTime('2027-04-01 12:00')

const family = (name) => STANDARD_FAMILIES.find((candidate) => candidate.name === name)

function settingsFor(seed) {
  const spot = { auctionOpens: 480, auctionCloses: 570, continuousOpens: 575, closes: 1260 }
  return {
    ...DEFAULT_SETTINGS,
    sandbox: seed % 2 === 0,
    families: [
      // An operator's own family: no standard Spot product has more than one session.
      { ...family('DA_AVB'), tradesFrom: 2, listedDaysBefore: 3 },
      { ...family('GQES'), tradesFrom: 3 },
      ...['GMES', 'WD_TVB', 'GMAES'].map(family),
    ],
    timetables: { ...DEFAULT_SETTINGS.timetables, spot },
    priceWarningRange: 40,
    lastPrice: { ...DEFAULT_SETTINGS.lastPrice, windowMinutes: 240, minTradeQuantity: 20 },
    maxOpenOrders: seed % 5 === 0 ? 6 : 1000,
  }
}

const ORDER_FIELDS = [
  ...['agent', 'login', 'portfolio', 'id', 'number', 'publicId', 'product', 'side', 'orderType'],
  ...['validity', 'price', 'open', 'filled', 'filledValue', 'peak', 'step'],
]

/** The naive market bills nobody. The messages about bills take up agents' sequence numbers. */
const NOT_MODELLED = [
  'initialLimits',
  'index',
  'invoiced',
  'noted',
  'posted',
  'paymentOrdered',
  'message',
]

/** An event as plain data, without a refusal's sentence. */
function plain(event, time) {
  if (event.type === 'prices') {
    const { type, product, reference, last, lastSource, max, min, volume } = event
    return { type, product, reference, last, lastSource, max, min, volume, time }
  }
  const order =
    event.order && Object.fromEntries(ORDER_FIELDS.map((key) => [key, event.order[key]]))
  return { ...event, order, time, message: undefined }
}

function kindOf({ type, order, command, reason, phase, repriced }) {
  return [type, command?.type, order?.orderType, reason, phase, repriced && 'repriced']
    .filter(Boolean)
    .join(' ')
}

/** Gives the same commands to both markets, and adds the kinds of event seen to `reached`. */
function compare(seed, reached) {
  const settings = settingsFor(seed)
  const [actual, expected] = [[], []]
  const messages = new Map()
  const engine = drivenMarket(START, settings, (event, time) => {
    const told = messages.get(event.agent) ?? 0
    if (event.type === 'message') messages.set(event.agent, told + 1)
    if (NOT_MODELLED.includes(event.type)) return
    actual.push(plain(event.sequence ? { ...event, sequence: event.sequence - told } : event, time))
  })
  const naive = new NaiveMarket(START, settings, (event, time) => expected.push(plain(event, time)))
  const traders = new RandomTraders(seed, naive)
  const auditor = new Auditor()
  const send = (command, time) => {
    engine.apply(command, time)
    naive.apply(command, time)
    for (const event of actual) auditor.hear(event)
    auditor.check(engine.market)
    for (const event of actual) reached.add(kindOf(event))
    assert.deepEqual(actual.splice(0), expected.splice(0))
  }
  for (const admission of traders.agents) send(admission, START)
  while (naive.time < END) send(traders.nextCommand(), traders.nextTime())
  if (naive.exclusions > 0) reached.add('an AON excluded')
}

/** Neither market knows the CCP's price range or the Operating Limit. */
const REFUSALS = REFUSAL_REASONS.filter(
  (word) => !['price_limit', 'operating_limit'].includes(word),
)

const each = (words, phrase) => words.map((word) => phrase.replace('*', word))

const KINDS = [
  ...['listed', 'delisted', 'prices', 'auction', 'an AON excluded', 'restated iceberg repriced'],
  ...each(['UPC', 'AUC', 'MAT', 'CON', 'FIN'], 'phase *'),
  ...each(['auction', 'continuous'], 'trade *'),
  ...each(ORDER_TYPES, 'accepted *'),
  ...each(ORDER_TYPES, 'replaced *'),
  ...each(ORDER_TYPES, 'filled * continuous'),
  ...each(['simple', 'aon'], 'filled * auction'),
  ...each(['simple', 'aon', 'iceberg'], 'restated *'),
  ...each(['simple', 'aon', 'iceberg'], 'removed * cancelled'),
  ...each(['simple', 'aon', 'iceberg'], 'removed * expired'),
  ...each(['market', 'fak', 'fok', 'iceberg'], 'removed * unfilled'),
  ...each(['simple', 'aon'], 'removed * group_match'),
  ...each(['simple', 'aon'], 'removed * not_authorised'),
  ...each(REFUSALS, 'rejected order *'),
  ...each(['unknown_product', 'closed', 'unknown_order'], 'rejected cancel *'),
]

t.test('the engine and a naive market give the same events, and no quantity strays', async (t) => {
  const reached = new Set()
  for (let seed = 1; seed <= SEEDS; seed++) {
    if (!t.doesNotThrow(() => compare(seed, reached), `seed ${seed}`)) return
  }
  t.same([...reached].sort(), KINDS.toSorted(), 'the traders reach every kind of event')
})
