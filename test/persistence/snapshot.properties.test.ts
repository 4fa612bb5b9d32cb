import assert from 'node:assert/strict'
import t from 'tap'
import { seedIdHash } from '../../core/order-ids/packed-id.js'
import { STANDARD_FAMILIES } from '../../core/products/families.js'
import { DEFAULT_SETTINGS } from '../../core/settings.js'
import { Journal } from '../../persistence/journal.js'
import { decodeSnapshot, encodeSnapshot, stateDigest } from '../../persistence/snapshot/snapshot.js'
import { parseMadridTime } from '../../proto/madrid-time.js'
import { NaiveMarket } from '../support/naive/market.js'
import { RandomTraders } from '../support/naive/random-traders.js'
import { testVenue } from '../support/venue.js'

const SEEDS = Number(process.env.SEEDS ?? 4)
const AT = '2027-03-24 07:00'
const END = parseMadridTime('2027-03-27 12:00')
const families = STANDARD_FAMILIES.filter(({ name }) => ['DA_AVB', 'GMES', 'WD_TVB'].includes(name))

/** What the random traders never send. `RESTORE=1` tries every operation in its own tests. */
function otherCommand(traders, { agent, product = '', price = 30_000 }) {
  const request = { agent, login: `${agent}-0`, requestId: `request-${++traders.ids}` }
  const [buy, sell] = [price - 20, price + 20].map((at) => ({ price: at, quantity: 20 }))
  const entries = [{ entryId: 'e', product, buy, sell }]
  const by = { login: 'operator', role: 'operator', agents: [] }
  const operation = (name, input) => ({ type: 'operation', name, input, by })
  return traders.pick([
    { type: 'quote', ...request, portfolio: '', confirmed: true, entries },
    { type: 'protection', ...request, quantity: 40, windowMs: 5000 },
    { type: 'massCancel', ...request, products: [], portfolio: '', quotesOnly: true },
    { type: 'killSwitch', ...request, on: traders.oneIn(4) },
    { type: 'guard', login: request.login, agents: [agent] },
    { type: 'disconnect', login: request.login },
    operation('setWarning', { agent, family: 'GMES', maxQuantity: 100 }),
    operation('setPriceLimits', { rows: [{ product, min: 10, max: 9_999_990 }] }),
  ])
}

/** Runs a venue that never stops, and gives its snapshots with the digests that they must have. */
function run(seed) {
  const settings = { ...DEFAULT_SETTINGS, sandbox: seed % 2 === 0, families }
  const venue = testVenue({ at: AT, settings })
  const naive = new NaiveMarket(venue.clock.time, settings, () => {})
  const traders = new RandomTraders(seed, naive)
  const taken = []
  const send = (command, time) => {
    venue.clock.time = time
    venue.sequencer.submit(command)
    naive.apply(command, time)
    if (traders.oneIn(10)) venue.sequencer.submit(otherCommand(traders, command))
    venue.flush()
    if (!traders.oneIn(25)) return
    taken.push({
      bytes: encodeSnapshot(venue.journal, venue.market),
      checkpoint: venue.journal.checkpoint(),
      digest: stateDigest(venue.market),
    })
  }
  for (const admission of traders.agents) send(admission, venue.clock.time)
  while (naive.time < END) send(traders.nextCommand(), traders.nextTime())
  return { store: venue.store, taken }
}

t.test('a market restored at any point goes on as one that never stopped', async (t) => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { store, taken } = run(seed)
    t.ok(taken.length > 2, `seed ${seed} has several snapshots`)
    t.doesNotThrow(() => {
      for (const [index, { checkpoint, digest }] of taken.entries()) {
        seedIdHash(1000 * seed + index)
        const from = index === 0 ? undefined : decodeSnapshot(taken[index - 1].bytes)
        // Recovery itself compares every event with the stored one.
        const { journal, market } = Journal.recover(store, { from, upTo: checkpoint.batch })
        assert.equal(stateDigest(market), digest)
        assert.deepEqual(journal.checkpoint(), checkpoint)
      }
    }, `seed ${seed}`)
  }
})
