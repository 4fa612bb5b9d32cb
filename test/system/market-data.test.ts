import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import t from 'tap'
import { bookRequest } from '../support/fix-market-data.js'
import { pick } from '../support/fix-text.js'
import { startSandbox, startServer } from '../support/server.js'
import { QuickfixInitiator, STOCK_DICTIONARY } from './support/quickfix.js'
import { referencePath } from './support/reference.js'
import { hears, leave, order, SHORT_CALL, tradeInAuction } from './support/trading-story.js'

const scratch = mkdtempSync(join(tmpdir(), 'cierzo-market-data-'))
t.teardown(() => rmSync(scratch, { recursive: true }))

const DICTIONARIES = [STOCK_DICTIONARY, referencePath('data/quickfix/FIX44.xml')]

async function logOn(t, { fixPort: port }, login, dictionary = STOCK_DICTIONARY) {
  const store = mkdtempSync(join(scratch, 'store-'))
  const settings = { DataDictionary: dictionary }
  const client = new QuickfixInitiator(t, { port, login, store, settings })
  await hears(t, client, '35=A')
  return client
}

/** Reads on until a message matches. */
async function until(client, pattern) {
  for (;;) {
    const message = await client.inbox.next()
    if (pattern.test(message.text)) return message
  }
}

for (const dictionary of DICTIONARIES) {
  t.test('QuickFIX accepts books, trades, lists and refusals, and recovers a gap', async (t) => {
    const venue = await startSandbox(t)
    const seller = await logOn(t, venue, 'SELLER')
    const buyer = await logOn(t, venue, 'BUYER')
    const watcher = await logOn(t, venue, 'WATCHER', dictionary)
    const ask = async (type, fields, ...tags) => {
      watcher.send(type, fields)
      return pick(await watcher.inbox.next(), 35, ...tags)
    }
    t.equal(await ask('V', bookRequest('empty', '263=0|264=0'), 268), '35=W|268=0')
    t.equal(await ask('V', bookRequest('deep', '263=1|264=99'), 281), '35=Y|281=5')
    t.equal(await ask('x', '320=all|559=4', 560), '35=y|560=0')
    t.equal(await ask('x', '320=none|559=0|55=NO', 560), '35=y|560=2')
    t.equal(await ask('e', '324=one|55=GMES 2703|263=0', 625, 326), '35=f|625=CON|326=17')
    t.equal(await ask('e', '324=none|55=NO|263=0', 326), '35=f|326=20')

    order(seller, '11=aon|54=2|38=100|40=2|44=31|18=G')
    order(seller, '11=ice|54=2|38=50|40=2|44=30|111=20')
    await seller.inbox.take(2)
    t.equal(await ask('V', bookRequest('orders'), 18, 299), '35=W|18=G|299=1')
    const levels = bookRequest('levels', '263=1|264=0|266=Y', '01B')
    t.equal(await ask('V', levels, 268, 346), '35=W|268=3|346=1')
    order(buyer, '11=lift|54=1|38=30|40=2|44=30')
    const [byOrder, byLevel] = await watcher.inbox.take(2)
    t.equal(pick(byOrder, 35, 262, 268, 58), '35=X|262=orders|268=5|58=1')
    t.equal(pick(byLevel, 35, 262, 268, 58), '35=X|262=levels|268=2|58=1')

    watcher.command(`rewind ${byOrder[34]}`)
    watcher.send('1', '112=GAP')
    t.equal(pick(await until(watcher, /\|35=4\|/), 123), '123=Y')
    t.equal(pick(await until(watcher, /\|35=W\|/), 262, 268), '262=orders|268=2')
    t.equal(pick(await watcher.inbox.next(), 35, 262), '35=W|262=levels')
    await leave(t, watcher)
  })
}

t.test('QuickFIX follows a closed call to its result', async (t) => {
  const venue = await startServer(t, ...SHORT_CALL)
  const [seller, buyer, ...watchers] = await Promise.all([
    logOn(t, venue, 'SELLER'),
    logOn(t, venue, 'BUYER'),
    ...DICTIONARIES.map((dictionary, index) => logOn(t, venue, `WATCHER${index}`, dictionary)),
  ])
  for (const watcher of watchers) {
    watcher.send('e', '324=phases|55=GMES 2703|263=1')
    watcher.send('V', bookRequest('book'))
    await until(watcher, /\|35=W\|/)
  }
  await tradeInAuction(t, seller, buyer)
  for (const watcher of watchers) {
    t.equal(pick(await watcher.inbox.next(), 35, 269, 270, 271, 625), '35=W|269=1|625=AUC')
    t.equal(pick(await until(watcher, /\|35=f\|/), 625, 325), '625=MAT|325=Y')
    const result = await watcher.inbox.next()
    t.equal(pick(result, 35, 268, 270, 271, 625, 286), '35=X|268=2|270=30.00|271=20|625=AUC|286=0')
    t.equal(pick(await watcher.inbox.next(), 35, 268), '35=W|268=0')
    await leave(t, watcher)
  }
})
