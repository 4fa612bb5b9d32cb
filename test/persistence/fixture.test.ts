// If a change fails this, the change is at fault, and the directory stays: see docs/development.md.
import { cpSync } from 'node:fs'
import t from 'tap'
import { LmdbStore } from '../../persistence/lmdb-store.js'
import { recoverLatest } from '../../persistence/snapshot/recover.js'
import { MARCH } from '../fixtures/busy-market.js'
import { cierzo } from '../support/cli.js'
import { fixVenue, limit, show } from '../support/fix-venue.js'

const FIXTURE = new URL('../../../test/fixtures/format-1', import.meta.url)

t.test('a data directory of format 1 verifies, opens and trades on', async (t) => {
  const directory = t.testdir()
  cpSync(FIXTURE, directory, { recursive: true })
  const verify = () => JSON.parse(cierzo('verify', '--data', directory, '--json').stdout)
  t.match(verify(), { ok: true, snapshots: 2, fault: undefined })

  const store = new LmdbStore(directory, 'os')
  const recovered = recoverLatest(directory, store, { warn: (text) => t.fail(text) })
  const venue = fixVenue({ store, recovered, at: '2027-01-12 10:30' })
  const { journal, market } = venue
  const trades = (from) =>
    journal.trades
      .read(from, 9)
      .map(({ trade }) => `${trade.buy.id}/${trade.sell.id} ${trade.quantity} at ${trade.price}`)
  t.equal(trades(1)[0], 'A1/B1 100 at 30000', 'from the archive')
  t.match(market.findOrder('B', 'B6'), { orderType: 'aon', open: 20 }, 'from the snapshot')
  t.match(market.orderStanding('A', 'A9'), { state: 'replaced', filled: 10 })

  const session = venue.connect('I', 3)
  session.logon()
  const resent = session.send('2', '7=2|16=2')
  t.same(show(resent, 35, 34, 43, 11), ['35=8|34=2|43=Y|11=año'], 'a FIX session goes on')
  session.send('D', limit('new', 'buy', 30, 31.1))
  venue.advanceTo('2027-01-12 11:30')
  venue.flush()
  t.same(trades(10), [
    'new/A20 10 at 30500',
    'new/A7 10 at 31000',
    'new/A7 10 at 31100',
    'A5/I5 100 at -2000',
  ])

  venue.advanceTo('2027-02-02 12:00')
  venue.flush()
  t.notOk(market.listings.has(MARCH), 'three weeks of timers have run on what was stored')
  await store.close()
  t.match(verify(), { ok: true, fault: undefined })
})
