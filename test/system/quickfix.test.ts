import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import t from 'tap'
import { pick } from '../support/fix-text.js'
import { startSandbox, startServer } from '../support/server.js'
import { QuickfixInitiator, STOCK_DICTIONARY } from './support/quickfix.js'
import { hears, leave, manageOrders, order, SHORT_CALL, summary } from './support/trading-story.js'
import { tradeEveryType, tradeInAuction } from './support/trading-story.js'

const scratch = mkdtempSync(join(tmpdir(), 'cierzo-quickfix-'))
t.teardown(() => rmSync(scratch, { recursive: true }))
const folder = () => mkdtempSync(join(scratch, 'data-'))

async function logOn(t, { fixPort: port }, login, { store = folder(), settings = {} } = {}) {
  const client = new QuickfixInitiator(t, { port, login, store, settings })
  await hears(t, client, '35=A')
  return client
}

/** The execution reports among the client's next messages, until there are `count`. */
async function nextReports(client, count) {
  const reports = []
  while (reports.length < count) {
    const message = await client.inbox.next()
    if (message[35] === '8') reports.push(message)
  }
  return reports
}

/** Leaves out what a resend may change: the length, the times of sending and the checksum. */
function content({ text }) {
  return text.replace(/\|(9|10|43|52|122)=[^|]*/g, '')
}

t.test('QuickFIX trades every order type and accepts every answer', async (t) => {
  const venue = await startSandbox(t)
  const [seller, buyer] = [await logOn(t, venue, 'SELLER'), await logOn(t, venue, 'BUYER')]
  await tradeEveryType(t, seller, buyer)
  await manageOrders(t, buyer)

  order(seller, '11=stepped|54=2|38=50|40=2|44=30|111=20|20001=0.10|20002=Y')
  await hears(t, seller, 'stepped 0 0 leaves 50')
  order(buyer, '11=lift|54=1|38=20|40=2|44=30|453=2|448=DESK|447=D|452=1|448=ANA|447=D|452=11')
  await hears(t, buyer, 'lift 0 0 leaves 20', 'lift F 2 20@30.00 leaves 0')
  const [, step] = await hears(t, seller, 'stepped F 1 20@30.00 leaves 30', 'stepped D 1 leaves 30')
  t.equal(pick(step, 44, 378), '44=30.10|378=3')
  await Promise.all([leave(t, seller), leave(t, buyer)])
})

t.test('QuickFIX trades in the opening auction', async (t) => {
  const venue = await startServer(t, ...SHORT_CALL)
  const [seller, buyer] = await Promise.all([logOn(t, venue, 'SELLER'), logOn(t, venue, 'BUYER')])
  await tradeInAuction(t, seller, buyer)
  await Promise.all([leave(t, seller), leave(t, buyer)])
})

t.test('QuickFIX carries on across a kill -9, with resends both ways', async (t) => {
  const [data, store] = [folder(), folder()]
  const killed = await startSandbox(t, '--data', data)
  const before = await logOn(t, killed, 'SELLER', { store })
  const rival = await logOn(t, killed, 'RIVAL')
  order(before, '11=s1|54=2|38=50|40=2|44=30')
  const originals = await hears(t, before, 's1 0 0 leaves 50')
  before.send('1', '112=BETWEEN')
  await hears(t, before, '35=0|112=BETWEEN')
  order(rival, '11=r1|54=1|38=10|40=2|44=30')
  originals.push(...(await hears(t, before, 's1 F 1 10@30.00 leaves 40')))

  await killed.stop('SIGKILL')
  // The seller loses all but the Logon, and enters an order that only its own store receives.
  order(before, '11=s2|54=2|38=10|40=2|44=31')
  before.command('rewind 2')
  await before.stop()

  const venue = await startSandbox(t, '--data', data)
  const buyer = await logOn(t, venue, 'BUYER')
  order(buyer, '11=b1|54=1|38=20|40=2|44=30')
  await hears(t, buyer, 'b1 0 0 leaves 20', 'b1 F 2 20@30.00 leaves 0')

  const seller = await logOn(t, venue, 'SELLER', { store })
  t.equal(seller.inbox.all[0][34], '5', "the venue's numbers carry on")
  const reports = await nextReports(seller, 4)
  const resent = reports.slice(0, 2)
  t.same(resent.map(content), originals.map(content), 'the resent reports are the originals')
  t.same(
    resent.map((report) => [report[43], report[122]]),
    originals.map((report) => ['Y', report[52]]),
  )
  t.same(reports.slice(2).map(summary), ['s1 F 1 20@30.00 leaves 20', 's2 0 0 leaves 10'])

  order(buyer, '11=b2|54=1|38=40|40=2|44=31|59=3')
  await hears(
    t,
    buyer,
    'b2 0 0 leaves 40',
    'b2 F 1 20@30.00 leaves 20',
    'b2 F 1 10@31.00 leaves 10',
    'b2 4 4 leaves 0',
  )
  const fills = await nextReports(seller, 2)
  t.same(fills.map(summary), ['s1 F 2 20@30.00 leaves 0', 's2 F 2 10@31.00 leaves 0'])
  await Promise.all([leave(t, seller), leave(t, buyer)])
  t.same(before.complaints, [])
})

t.test('the initiator does reject what its dictionary lacks', async (t) => {
  const store = folder()
  const dictionary = join(store, 'narrow.xml')
  const stock = readFileSync(STOCK_DICTIONARY, 'utf8')
  writeFileSync(dictionary, stock.replaceAll(/<field name=.LeavesQty. required=.[YN].\s*\/>/g, ''))
  const settings = { DataDictionary: dictionary }
  const client = await logOn(t, await startSandbox(t), 'BUYER', { store, settings })
  order(client, '11=b1|54=1|38=10|40=2|44=30')
  client.send('1', '112=AFTER')
  await hears(t, client, '35=0|112=AFTER')
  t.match(client.complaints.join('\n'), /^rejected .*\|371=151\|/m)
})
