import t from 'tap'
import { isEic } from '../../core/members/eic.js'
import { DEFAULT_SETTINGS } from '../../core/settings.js'
import { venueCodes } from '../../proto/remit/codes.js'
import { contract } from '../../proto/remit/contract.js'
import { identifier } from '../../proto/remit/identifiers.js'
import { Recorder } from '../../proto/remit/recorder.js'
import { asAgent, CARGO } from '../support/requested-auctions.js'
import { Story } from '../support/story.js'

const CODES = venueCodes({ ...DEFAULT_SETTINGS, sandbox: true })
const ORDER = ['uniqueOrderIdentifier', 'orderType', 'orderCondition', 'orderStatus', 'duration']
const TRADE = ['uniqueTransactionIdentifier', 'buySellIndicator', 'aggressor', 'linkedOrderId']
const AMOUNTS = ['voiceBrokered', 'price', 'notionalAmount', 'value', 'actionType']

const valuesOf = (xml, names) =>
  names
    .flatMap((name) => [...xml.matchAll(new RegExp(`<${name}>([^<]+)<`, 'g'))])
    .map(([, value]) => value)
    .join(' ')

/** `told()` gives the records of the story's latest action, a line each. */
function reported(product, at = '2027-01-12 10:00') {
  const story = new Story(product, { at, agents: { A: {}, B: {}, I: {} } })
  const recorder = new Recorder('XXXX', {
    product: (code) => story.market.listings.get(code).product,
    eic: (agent) => `EIC-OF-${agent}`,
  })
  const records = () => story.events.flatMap((event) => recorder.recordsOf(event, event.time))
  const told = () =>
    records().map(({ kind, fields }) =>
      valuesOf(fields, [...(kind === 'OrderReport' ? ORDER : TRADE), ...AMOUNTS]),
    )
  const send = (line, fields = {}) => {
    story.send(line, fields)
    return told()
  }
  return { story, records, told, send }
}

t.test('an order keeps its id from entry to expiry', async (t) => {
  const { story, told, send } = reported('GMES 2703')
  t.same(send('A sell 100 @ 30.00', { id: 'a<1>' }), ['A-1 LIM ACT SES 30.00 100 N'])
  t.same(send('A sell 90 @ 30.10', { id: 'a2', replaces: 'a<1>' }), ['A-1 LIM ACT SES 30.10 90 M'])
  t.same(send('B buy 40 @ 30.20'), [
    'B-1 LIM ACT SES 30.20 40 N',
    'B-1 LIM MAC SES 30.20 40 M',
    'XXXX-20270112-1 B A B-1 30.10 37324.000 40 1240 N',
    'A-1 LIM PMA SES 30.10 50 M',
    'XXXX-20270112-1 S I A-1 30.10 37324.000 40 1240 N',
  ])
  t.same(send('B buy 7 @ 30.20'), [], 'a refused order was never an order')
  story.at('18:00')
  t.same(told(), ['A-1 LIM EXP SES 30.10 50 C'])
})

t.test('an iceberg shows slices, and a market order has no price', async (t) => {
  const { send } = reported('GMES 2703')
  t.same(send('A sell 30 @ 30.00', { orderType: 'iceberg', peak: 20, step: 100 }), [
    'A-1 LIM HVO ACT SES 30.00 10 30 N',
  ])
  t.same(send('B buy 40 @ 0.00', { orderType: 'market' }), [
    'B-1 MAR FAK ACT SES 40 N',
    'B-1 MAR FAK PMA SES 20 M',
    'XXXX-20270112-1 B A B-1 30.00 18600.000 20 620 N',
    'A-1 LIM HVO PMA SES 30.00 10 M',
    'XXXX-20270112-1 S I A-1 30.00 18600.000 20 620 N',
    'A-1 LIM HVO REF SES 30.10 0 10 M',
    'B-1 MAR FAK PMA SES 10 M',
    'XXXX-20270112-2 B A B-1 30.10 9331.000 10 310 N',
    'A-1 LIM HVO MAC SES 30.10 10 M',
    'XXXX-20270112-2 S I A-1 30.10 9331.000 10 310 N',
    'B-1 MAR FAK WIT SES 10 C',
  ])
})

t.test('an order from an earlier day trades in the auction under the same id', async (t) => {
  const { story, told, send } = reported('GMES 2703')
  t.same(send('A sell 10 @ 30.00', { validity: 'extended' }), ['A-1 LIM ACT GTC 30.00 10 N'])
  story.at('2027-01-13 09:00')
  t.same(told(), [])
  t.same(send('B buy 10 @ 31.00', { validity: 'auction' }), ['B-1 LIM ACT OTH 31.00 10 N'])
  story.at('09:30')
  t.same(told(), [
    'B-1 LIM MAC OTH 31.00 10 M',
    'XXXX-20270113-1 B B-1 30.50 9455.000 10 310 N',
    'A-1 LIM MAC GTC 30.00 10 M',
    'XXXX-20270113-1 S A-1 30.50 9455.000 10 310 N',
  ])
})

t.test('an OTC trade has no orders, and its cancellation has its UTI', async (t) => {
  const { story, told, records } = reported('GMES 2703')
  const broker = { login: 'BRK', role: 'broker', agents: ['A', 'B'] }
  const row = { product: 'GMES 2703', buyer: 'A', seller: 'B', price: 30_125, quantity: 25 }
  story.operate('registerOtcTrades', { rows: [row] }, broker)
  t.same(told(), [
    'XXXX-20270112-1 B true 30.125 23346.875 25 775 N',
    'XXXX-20270112-1 S true 30.125 23346.875 25 775 N',
  ])
  story.at('11:00')
  story.operate('cancelOtcTrade', { id: 'OTC-1' }, broker)
  story.operate('decideOtcCancellation', { id: 'OTC-1', viable: true })
  const names = ['eic', 'uniqueTransactionIdentifier', 'transactionTime', 'executionTime']
  const times = '2027-01-12T11:00:00.000+01:00 2027-01-12T10:00:00.000+01:00'
  t.same(
    records().map(({ fields }) => valuesOf(fields, [...names, 'actionType'])),
    [
      `EIC-OF-A EIC-OF-B XXXX-20270112-1 ${times} C`,
      `EIC-OF-B EIC-OF-A XXXX-20270112-1 ${times} C`,
    ],
  )
})

t.test('an auction on request, at a negative price', async (t) => {
  const { story, told } = reported('CARGO')
  story.operate('requestAuction', CARGO, asAgent('I'))
  story.operate('approveAuction', { auction: 1, guarantee: 0, fee: 0 })
  story.at('11:00')
  story.given(['I sell 60 @ -2.05 aon', 'A buy 60 @ -2.05'])
  story.at('11:30')
  t.same(told(), [
    'A-1 LIM MAC SES -2.05 60 M',
    'XXXX-20270112-1 B A-1 -2.05 3444.000 60 1680 N',
    'I-1 LIM AON MAC SES -2.05 60 M',
    'XXXX-20270112-1 S I-1 -2.05 3444.000 60 1680 N',
  ])
  const product = { ...story.market.listings.get('CARGO').product, code: 'A&B <ñ>\u0001' }
  const names = ['contractId', 'contractName', 'contractType', 'deliveryStartDate']
  t.equal(
    valuesOf(contract(product, CODES), [...names, 'deliveryEndDate', 'loadDeliveryStartTime']),
    'AUCTION:1 A&#38;B &#60;ñ&#62;\uFFFD AU 2027-02-01 2027-03-01 06:00:00',
  )
})

t.test('any name gives an identifier of its own', async (t) => {
  t.equal(identifier('Canada'), 'Canada')
  t.equal(identifier('Cañada'), 'Canada--373529bf622be64c')
  const long = 'x'.repeat(63)
  const names = ['A&B', 'A B', 'A_B', '=1+1', '=1-1', '気', '体', '', `${long}a`, `${long}b`]
  const identifiers = [...names, identifier('A&B')].map(identifier)
  t.equal(new Set(identifiers).size, 11)
  for (const each of identifiers) t.match(each, /^[\w-]{1,50}$/)
})

t.test('only a sandbox makes up its codes', async (t) => {
  t.same(Object.values(CODES.areas).map(isEic), [true, true, true])
  const remit = { acerCode: '', mic: 'ABCD', areas: { PVB: '21Y000000000025G', TVB: '', AVB: '' } }
  t.match(venueCodes({ sandbox: true, remit }), {
    acerCode: 'SANDBOX00.EU',
    mic: 'ABCD',
    areas: { PVB: '21Y000000000025G', TVB: /^99Y/ },
  })
  t.throws(() => venueCodes({ sandbox: false, remit }), {
    message: /Set remit.acerCode, remit.areas.TVB, remit.areas.AVB in the configuration/,
  })
})
