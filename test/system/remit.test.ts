import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { orderCommand } from '../../core/commands.js'
import { STANDARD_FAMILIES } from '../../core/products/families.js'
import { LmdbStore } from '../../persistence/lmdb-store.js'
import { cierzo } from '../support/cli.js'
import { asAgent, CARGO, minute } from '../support/requested-auctions.js'
import { testVenue } from '../support/venue.js'
import { referencePath } from './support/reference.js'

const SCHEMA = referencePath('data/remit/REMITTable1_V2.xsd')
const HEADER = 'time,agent,action,id,product,side,quantity,price,type,validity,peak,step,ref'
const [GAS, CANADA, SUM] = ['A&B <Gas>', 'Cañada', '=1+1']

const xmllint = (...args) => spawnSync('xmllint', ['--nonet', ...args], { encoding: 'utf8' })
const validate = (...paths) => xmllint('--noout', '--schema', SCHEMA, ...paths)
const all = (xml, name) =>
  [...xml.matchAll(new RegExp(`<${name}>([^<]+)<`, 'g'))].map(([, value]) => value)
const distinct = (xml, name) => [...new Set(all(xml, name))].sort()

function replay(directory, rows, ...flags) {
  const file = join(directory, 'orders.csv')
  writeFileSync(file, [HEADER, ...rows, ''].join('\n'))
  const run = cierzo('replay', file, '--data', join(directory, 'data'), '--json', ...flags)
  if (run.status !== 0 || run.stdout.includes('"rejected"'))
    throw new Error(run.stderr + run.stdout)
}

function report(directory, from, to = from) {
  const [data, out] = [join(directory, 'data'), join(directory, 'out')]
  return cierzo('report', 'remit', '--data', data, '--from', from, '--to', to, '--out', out)
}

/** Writes the files, and checks each against the schema and for contracts that it lacks. */
function validFiles(t, directory, from, to = from) {
  t.match(report(directory, from, to), { status: 0, stderr: /^$/ })
  const names = readdirSync(join(directory, 'out')).sort()
  const paths = names.map((name) => join(directory, 'out', name))
  const { status, stderr } = validate(...paths)
  t.equal(status, 0, stderr.slice(0, 2000))
  const texts = paths.map((path) => readFileSync(path, 'utf8'))
  for (const xml of texts) {
    t.same(distinct(xml, 'contractId'), all(xml.split('</contractList>')[0], 'contractId').sort())
  }
  return { names, paths, texts }
}

function operatedVenue(t) {
  const directory = t.testdir({ data: {} })
  const store = new LmdbStore(join(directory, 'data'), 'os')
  const venue = testVenue({ store })
  const operate = (name, input, by = { login: 'operator', role: 'operator', agents: [] }) =>
    venue.sequencer.submit({ type: 'operation', name, input, by })
  for (const agent of [GAS, CANADA, SUM]) venue.admit(agent)
  venue.flush()
  return { directory, store, venue, operate }
}

t.test('every type of order, across the start of summer time', async (t) => {
  const directory = t.testdir()
  const row = (time, agent, id, terms, action = 'new') =>
    `2027-03-${time},${agent},${action},${id},DA_TVB_Su270328,${terms}`
  replay(directory, [
    `2027-03-25 10:00,${GAS},new,<long>,GYES 28,sell,20,30.00,simple,extended,,,`,
    row('27 09:00', GAS, 'a&1', 'sell,10,30.00,simple,auction,,,'),
    row('27 09:01', CANADA, 'ñ1', 'buy,15,30.00,simple,auction,,,'),
    row('27 10:00', GAS, 'a&2', 'sell,50,30.00,iceberg,,20,0.10,'),
    row('27 10:01', SUM, '=s1', 'buy,25,,market,,,,'),
    row('27 10:02', SUM, '=s2', 'buy,40,30.20,fak,,,,'),
    row('27 10:03', SUM, '=s3', 'buy,40,30.20,fok,,,,'),
    row('27 10:04', GAS, 'a&3', 'sell,7,31.00,aon,,,,'),
    row('27 10:05', CANADA, 'ñ2', 'buy,7,31.00,take,,,,a&3'),
    row('27 10:06', CANADA, 'ñ3', 'buy,5,29.00,,,,,'),
    row('27 10:07', CANADA, 'ñ4', 'buy,6,29.50,,,,,ñ3', 'modify'),
    row('27 10:08', CANADA, 'ñ4', ',,,,,,,', 'cancel'),
    `2027-03-28 10:00,${SUM},new,=s4,WD_AVB_Su270328,buy,1,30.00,,,,,`,
    `2027-03-30 10:00,${CANADA},new,ñ5,GYES 28,buy,10,30.00,,,,,`,
  ])
  const { names, paths, texts } = validFiles(t, directory, '2027-03-26', '2027-03-31')
  t.same(names, [
    'remit-2027-03-27-0001.xml',
    'remit-2027-03-28-0001.xml',
    'remit-2027-03-30-0001.xml',
  ])
  const [saturday, sunday, tuesday] = texts
  t.same(distinct(saturday, 'orderStatus'), ['ACT', 'EXP', 'MAC', 'PMA', 'REF', 'WIT'])
  t.same(distinct(saturday, 'orderCondition'), ['AON', 'FAK', 'FOK', 'HVO'])
  t.equal(distinct(saturday, 'uniqueOrderIdentifier').length, 9)
  t.equal(distinct(saturday, 'eic').length, 3)
  t.equal(all(saturday, 'transactionTime')[0], '2027-03-27T09:00:00.000+01:00')
  t.same(all(sunday, 'transactionTime'), [
    '2027-03-28T10:00:00.000+02:00',
    '2027-03-28T18:00:00.000+02:00',
  ])
  t.same(all(tuesday, 'linkedOrderId'), [
    'Canada--373529bf622be64c-4',
    'A_B_Gas_--2d9e461d0a0815fc-1',
  ])
  t.same(all(tuesday, 'notionalAmount'), ['109800.000', '109800.000'], 'a leap year')

  writeFileSync(paths[0], saturday.replace('>ACT<', '>NEW<'))
  t.match(validate(paths[0]), { status: 3, stderr: /orderStatus/ }, 'the schema can refuse')
})

t.test('OTC in every family, a cancellation, quotes and an auction on request', async (t) => {
  const { directory, store, venue, operate } = operatedVenue(t)
  const { sequencer, market } = venue
  const broker = { login: 'broker', role: 'broker', agents: [GAS, CANADA] }
  const products = [...market.listings.values()].map(({ product }) => product)
  const rows = STANDARD_FAMILIES.map(({ name }) => ({
    product: products.find(
      ({ family, firstTrading }) => family === name && firstTrading <= CARGO.day,
    )?.code,
    ...{ buyer: GAS, seller: CANADA, price: 30_000, quantity: 10 },
  }))
  operate('registerOtcTrades', { rows }, broker)
  operate('cancelOtcTrade', { id: 'OTC-1' }, broker)
  const sides = { buy: { price: 29_000, quantity: 10 }, sell: { price: 31_000, quantity: 10 } }
  const entries = [{ entryId: '<1>', product: 'GMES 2703', ...sides }]
  const origin = { agent: SUM, login: SUM, requestId: 'q&1', portfolio: '' }
  sequencer.submit({ type: 'quote', ...origin, confirmed: true, entries })
  const code = 'LNG <Cañada> & co'
  operate('requestAuction', { ...CARGO, code, agent: GAS, bidders: [SUM] }, asAgent(GAS))
  operate('approveAuction', { auction: 1, guarantee: 0, fee: 0 })
  venue.flush()
  venue.advanceTo('2027-01-12 11:00')
  for (const [agent, side] of [
    [GAS, 'sell'],
    [SUM, 'buy'],
  ] as const) {
    const terms = { product: code, side, price: -2050, quantity: 60, confirmed: true }
    sequencer.submit(orderCommand({ agent, login: agent, id: 'cargo', ...terms }))
  }
  venue.flush()
  venue.advanceTo('2027-01-13 01:00')
  venue.flush()
  await store.close()

  const { paths, texts } = validFiles(t, directory, '2027-01-12')
  const [orders, trades] = texts[0].split('<TradeList>')
  t.equal(all(orders, 'contractName').length, 14)
  t.same(distinct(orders, 'contractType'), ['AU', 'FU', 'FW'])
  t.equal(distinct(orders, 'deliveryPointOrZone').length, 3)
  t.equal(all(orders, 'orderStatus').join(' '), 'ACT ACT ACT ACT MAC MAC EXP EXP')
  t.equal(all(trades, 'actionType').join(''), `${'N'.repeat(26)}CCNN`)
  t.same(all(trades, 'price').slice(-2), ['-2.05', '-2.05'])
  const lastName = 'string((//*[local-name()="contractName"])[last()])'
  t.equal(xmllint('--xpath', lastName, paths[0]).stdout.trim(), code)
})

t.test("a block auction's trade moves to the real contract", async (t) => {
  const { directory, store, venue, operate } = operatedVenue(t)
  const block = { product: 'GMES 2703', side: 'buy', quantity: 500, price: 30_000 }
  const request = { agent: GAS, portfolio: '', ...block, opens: minute('10:05') }
  operate('requestBlockAuction', request, asAgent(GAS))
  operate('approveBlockAuction', { auction: 1, waive: true })
  venue.flush()
  venue.advanceTo('2027-01-12 10:05')
  const offer = { ...block, product: 'BLOCK 1', side: 'sell', confirmed: true } as const
  venue.sequencer.submit(orderCommand({ agent: SUM, login: SUM, id: 'offer', ...offer }))
  venue.flush()
  venue.advanceTo('2027-01-12 10:10')
  venue.flush()
  await store.close()

  const trades = validFiles(t, directory, '2027-01-12').texts[0].split('<TradeList>')[1]
  t.equal(all(trades, 'actionType').join(''), 'NNCCNN')
  t.same(all(trades, 'contractId'), [...Array(4).fill('AUCTION:1'), 'GMES_2703', 'GMES_2703'])
})

t.test('a large day, as summer time ends, is split with nothing lost', async (t) => {
  const directory = t.testdir()
  const rows = Array.from({ length: 3400 }, (_, id) => {
    const [agent, side] = id % 2 === 0 ? ['A', 'sell'] : ['B', 'buy']
    return `2027-10-31 10:00,${agent},new,${id},WD_TVB_Su271031,${side},1,30.00,,,,,`
  })
  replay(directory, rows)
  const { names, texts } = validFiles(t, directory, '2027-10-31')
  t.same(names, ['remit-2027-10-31-0001.xml', 'remit-2027-10-31-0002.xml'])
  t.same(
    texts.map((xml) => all(xml, 'RecordSeqNumber').length),
    [10_000, 200],
  )
  t.equal(distinct(texts.join(''), 'uniqueTransactionIdentifier').length, 1700)
  t.same(distinct(texts.join(''), 'transactionTime'), ['2027-10-31T10:00:00.000+01:00'])
})

t.test('a real market names the codes that it lacks, and can give them later', async (t) => {
  const directory = t.testdir()
  const config = join(directory, 'cierzo.yaml')
  const area = '21Y000000000025G'
  const codes = `remit: {acerCode: B0000001X.ES, mic: ABCD, areas: {PVB: ${area}, TVB: ${area}, AVB: ${area}}}`
  const trade = (day, eic, remit) => {
    writeFileSync(config, `agents: [{name: A, guarantees: 100000${eic}}]\n${remit}\n`)
    const row = `2027-01-${day} 10:00,A,new,${day},GMES 2703,sell,10,30.00,,,,,`
    replay(directory, [row], '--config', config)
  }
  trade(12, '', '')
  t.match(report(directory, '2027-01-12'), { status: 2, stderr: /Set remit.acerCode, remit.mic/ })
  trade(13, '', codes)
  t.match(report(directory, '2027-01-12'), { status: 2, stderr: /The agent A has no EIC/ })
  trade(14, ', eic: 37Y701133MH0000P', codes)
  const [xml] = validFiles(t, directory, '2027-01-12').texts
  t.same(
    ['ace', 'mic', 'deliveryPointOrZone', 'eic'].flatMap((name) => distinct(xml, name)),
    ['B0000001X.ES', 'ABCD', area, '37Y701133MH0000P'],
  )
})
