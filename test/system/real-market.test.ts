// One day of a market that is no sandbox, from `cierzo init` to a restart after the close.
import t from 'tap'
import { pick } from '../support/fix-text.js'
import { memberRow } from '../support/members.js'
import { initMarket } from '../support/real-market.js'
import { startServer } from '../support/server.js'
import { shiftClock, signIn, trader } from '../support/shifted-market.js'

const SPOT = 'DA_TVB_We270113'
const MONTH = 'GMES 2703'
const MEMBERS = [memberRow('ALFA', 1), memberRow('BETA', 2)]

const madrid = (time) => `2027-01-12T${time}+01:00`
const brief = (report) => pick(report, 11, 150, 32, 31)

t.setTimeout(180_000)
const directory = t.testdir()
const market = initMarket(`${directory}/market`)
// Before the clock is shifted, because TLS judges their dates by the machine's.
const certified = new Map(
  ['alfa', 'beta', 'manager', 'clearing'].map((login) => [login, market.certify(login)]),
)
const setClock = await shiftClock(`${directory}/offset`, madrid('08:00'))
const serve = () => startServer(t, '--config', market.config)
let server = await serve()
let operator = await signIn(server, market.operator)
const logins = {}

/** A token lasts 15 minutes, so each hour of the story needs a new one. */
async function moveTo(time) {
  setClock(madrid(time))
  operator = await signIn(server, market.operator)
}

/** The running venue gets the login and its certificate by API. Its configuration is not edited. */
async function createLogin(login, rights) {
  const { tls, fingerprint } = certified.get(login)
  const certificates = [fingerprint]
  const { password } = await operator('/v1/logins', { login, ...rights, certificates })
  logins[login] = { login, password, tls }
}

const traders = (t) =>
  Promise.all([logins.alfa, logins.beta].map((each) => trader(t, server, each)))

async function positionsOf(agent) {
  const { positions } = await operator(`/v1/positions?agent=${agent}`)
  return positions.map(({ product, portfolio, net }) => `${product}/${portfolio} ${net}`).sort()
}

async function openOrdersOf(agent) {
  const { orders } = await operator(`/v1/orders?agent=${agent}`)
  return orders.map(({ id, open }) => `${id} ${open}`)
}

const limitOf = (agent) => operator(`/v1/operating-limits/${agent}`)

async function wholeState() {
  const own = MEMBERS.flatMap(({ agent, eic }) => [
    `orders?agent=${agent}`,
    `positions?agent=${agent}`,
    `operating-limits/${agent}`,
    `guarantees/${agent}`,
    `members/${agent}/disqualifications`,
    `history/trades?agent=${agent}`,
    `authorisations/${eic}`,
    `ccp-authorisations/${eic}`,
  ])
  const state = {}
  const shared = ['members', 'logins', 'otc', 'price-limits', 'prices', 'prices/today', 'indices']
  for (const path of [...own, ...shared]) state[path] = await operator(`/v1/${path}`)
  return state
}

t.test('admission and logins', async (t) => {
  t.match(await operator('/v1/venue'), { sandbox: false })
  t.same(await operator('/v1/members', { rows: MEMBERS }), { admitted: 2 })
  await createLogin('alfa', { agents: ['ALFA'] })
  await createLogin('beta', { agents: ['BETA'] })
  await createLogin('manager', { role: 'technical_manager', areas: ['PVB', 'TVB'] })
  await createLogin('clearing', { role: 'ccp' })
  const uncertified = { ...logins.alfa, tls: { ca: market.ca } }
  await t.rejects(trader(t, server, uncertified), /alfa was refused: not_authorised/)
})

t.test('guarantees and authorisations open the opening auction to an agent', async (t) => {
  await moveTo('08:35')
  const [alfa, beta] = await traders(t)
  const refused = async (id, product, cause) =>
    t.match(await alfa.order(`11=${id}|55=${product}|54=1|38=10|44=30`), { 150: '8', 58: cause })
  await refused('r1', SPOT, /^not_authorised.*guarantee/)
  await operator('/v1/guarantees', {
    rows: MEMBERS.map(({ agent }) => ({ agent, id: 'bank-1', amount: '12000.00' })),
  })
  await refused('r2', SPOT, /^not_authorised.*TVB/)
  const manager = await signIn(server, logins.manager)
  await manager('/v1/authorisations', {
    rows: MEMBERS.flatMap(({ eic }) =>
      ['PVB', 'TVB'].map((area) => ({ eic, area, level: 'full' })),
    ),
  })
  await refused('r3', MONTH, /^not_authorised.*CCP/)
  const ccp = await signIn(server, logins.clearing)
  await ccp('/v1/ccp-authorisations', {
    rows: MEMBERS.map(({ eic }) => ({ eic, authorised: true })),
  })
  await ccp('/v1/price-limits', { rows: [{ product: MONTH, min: '25.00', max: '35.00' }] })

  t.equal(brief(await alfa.order(`11=a1|55=${SPOT}|54=1|38=100|44=30`)), '11=a1|150=0')
  t.equal(brief(await beta.order(`11=b1|55=${SPOT}|54=2|38=100|44=30`)), '11=b1|150=0')
  // 100 at 30.00 with 21% of tax, against 12,000 less the initial 2,000.
  t.match(await limitOf('ALFA'), { limit: '10000.00', openBuys: '3630.00', free: '6370.00' })
  t.match(await alfa.order(`11=r4|55=${SPOT}|54=1|38=176|44=30`), { 58: /^operating_limit/ })
  t.same(await positionsOf('ALFA'), [], 'nothing trades during the call')
  await Promise.all([alfa.leave(), beta.leave()])
})

t.test('the auction matches', async (t) => {
  await moveTo('09:29:50')
  const [alfa, beta] = await traders(t)
  setClock(madrid('09:30'))
  t.equal(brief(await alfa.report()), '11=a1|150=F|32=100|31=30.00')
  t.equal(brief(await beta.report()), '11=b1|150=F|32=100|31=30.00')
  await Promise.all([alfa.leave(), beta.leave()])
})

t.test('continuous trading, an OTC trade, a cancellation and a disqualification', async (t) => {
  await moveTo('10:05')
  const [alfa, beta] = await traders(t)
  const trade = async (id, terms) => {
    await beta.order(`11=b${id}|54=2|${terms}`)
    await alfa.order(`11=a${id}|54=1|${terms}`)
    return (await Promise.all([alfa.report(), beta.report()]))[0]
  }
  t.equal(brief(await trade(2, `55=${SPOT}|38=50|44=31`)), '11=a2|150=F|32=50|31=31.00')
  t.equal(brief(await trade(3, `55=${MONTH}|38=20|44=29.5`)), '11=a3|150=F|32=20|31=29.50')
  t.equal(brief(await trade(4, `55=${SPOT}|38=10|44=32`)), '11=a4|150=F|32=10|31=32.00')
  t.match(await limitOf('ALFA'), { obligations: '5892.70', free: '4107.30' })
  t.match(await alfa.order(`11=r5|55=${MONTH}|54=1|38=10|44=24.99`), { 58: /^price_limit/ })

  const buyer = await signIn(server, logins.alfa)
  const seller = await signIn(server, logins.beta)
  const terms = { product: MONTH, buyer: 'ALFA', seller: 'BETA', price: '30.125', quantity: 25 }
  t.match(await buyer('/v1/otc', terms), { id: 'OTC-1', status: 'pending' })
  t.match(await seller('/v1/otc/OTC-1/confirm', {}), { status: 'confirmed' })

  await buyer('/v1/cancellations', { trade: 4, reason: 'The price was mistyped.' })
  await seller('/v1/cancellations/4/answer', { accept: true })
  t.match(await alfa.report(), { 11: 'a4', 150: 'H' })
  t.match(await beta.report(), { 11: 'b4', 150: 'H' })
  t.match(await limitOf('ALFA'), { obligations: '5505.50', free: '4494.50' })

  await beta.order(`11=b5|55=${SPOT}|54=2|38=10|44=31.5`)
  await beta.order(`11=b6|55=${MONTH}|54=2|38=10|44=31|59=1`)
  const bar = { segment: 'spot', reason: 'Guarantees not maintained.' }
  t.match(await operator('/v1/members/BETA/disqualifications', bar), { cancelledOrders: 1 })
  t.equal(brief(await beta.report()), '11=b5|150=4')
  t.match(await beta.order(`11=r6|55=${SPOT}|54=2|38=10|44=31.5`), { 58: /^not_authorised/ })
  await alfa.order(`11=a5|55=${SPOT}|54=1|38=10|44=29`)
  t.same(await openOrdersOf('ALFA'), ['a5 10'])
  await Promise.all([alfa.leave(), beta.leave()])
})

t.test('the close', async (t) => {
  await moveTo('22:00')
  const { prices } = await operator('/v1/prices')
  const pricesOf = (code) => prices.find(({ product }) => product === code)
  // Neither the cancelled trade at 32.00 nor the OTC trade counts.
  t.has(pricesOf(SPOT), {
    reference: '30.33',
    last: '31.00',
    max: '31.00',
    min: '30.00',
    volume: 150,
    auctionPrice: '30.00',
    auctionVolume: 100,
  })
  t.has(pricesOf(MONTH), { reference: '29.50', last: '29.50', volume: 620, auctionPrice: null })
  t.same(await positionsOf('ALFA'), [`${SPOT}/ALFA 150`, `${MONTH}/ 25`, `${MONTH}/ALFA 20`])
  t.same(await positionsOf('BETA'), [`${SPOT}/BETA -150`, `${MONTH}/ -25`, `${MONTH}/BETA -20`])
  t.same([await openOrdersOf('ALFA'), await openOrdersOf('BETA')], [[], ['b6 10']])
  t.match(await limitOf('ALFA'), { openBuys: '0.00', initialLimit: { amount: '4494.50' } })
  t.match(await limitOf('BETA'), { retainedRights: '5505.50', free: '10000.00' })
})

t.test('the state is the same after a stop, and after a crash', async (t) => {
  const before = await wholeState()
  for (const signal of ['SIGKILL', 'SIGTERM']) {
    await server.stop(signal)
    server = await serve()
    operator = await signIn(server, market.operator)
    t.strictSame(await wholeState(), before, signal)
  }
  const alfa = await signIn(server, logins.alfa)
  t.match(await alfa('/v1/me'), { agents: ['ALFA'] }, 'a login made by API still gets in')
  t.equal(await server.stop(), 0)
})
