import { once } from 'node:events'
import { connect } from 'node:net'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import t from 'tap'
import { orderCommand } from '../../core/commands.js'
import { listenFix } from '../../gateway/fix/server.js'
import { FixClient } from '../support/fix-client.js'
import { fixVenue, limit } from '../support/fix-venue.js'

const TRADES = 500_000
const MESSAGES = 2 * TRADES
/** Far less than the million messages, which take over 200 MiB. */
const MAX_GROWTH_BYTES = 48 * 2 ** 20

const PATIENT = { timeout: 300_000 }

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

function memoryInUse() {
  collectGarbage()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** A logged-on client that keeps nothing, but counts how often `marker` goes by. */
async function counter(port, login, sequence) {
  const socket = connect(port, '127.0.0.1').setEncoding('latin1')
  await once(socket, 'connect')
  const client = new FixClient(socket, login, 'CIERZO', sequence)
  await client.logon()
  socket.removeAllListeners('data')
  let tail = ''
  socket.on('data', (text) => {
    const seen = tail + text
    client.count += seen.split(client.marker).length - 1
    tail = seen.slice(1 - client.marker.length)
  })
  return client
}

t.setTimeout(2 * PATIENT.timeout)
const venue = fixVenue({ defer: setImmediate, clock: Date })
const durable = () => new Promise((resolve) => venue.sequencer.whenDurable(resolve))

// The seller gets an acceptance and a fill for each trade.
const history = venue.connect('SELLER')
history.write = () => {}
history.post('A', '98=0|108=0')
venue.admit('BUYER')
for (let id = 0; id < TRADES; id++) {
  const terms = { id: String(id), product: 'GMES 2703', quantity: 10, price: 30_000 }
  venue.sequencer.submit(orderCommand({ ...terms, agent: 'SELLER', side: 'sell' }))
  venue.sequencer.submit(orderCommand({ ...terms, agent: 'BUYER', side: 'buy' }))
  if (id % 1000 === 0) await durable()
}
await durable()
history.drop()

const server = await listenFix(venue.gateway, { host: '127.0.0.1', port: 0 })
const seller = await counter(server.port, 'SELLER', history.sequence)
const trader = await FixClient.connect(server.port, 'TRADER')
await trader.logon()
t.teardown(() => {
  for (const client of [seller, trader]) client.close()
  return server.close()
})

async function trade() {
  trader.order(limit(trader.sequence, 'buy', 10, 29))
  if ((await trader.next())[150] !== '0') throw new Error('The other trader was refused')
}

/** The other trader trades until the seller has `total`. Gives the most that came between two. */
async function tradeDuring(total) {
  let longestRun = 0
  while (seller.count < total) {
    if (seller.closed) throw new Error(`The seller was dropped after ${seller.count}`)
    const before = seller.count
    await trade()
    longestRun = Math.max(longestRun, seller.count - before)
  }
  return longestRun
}

t.test(
  'a resend of a million messages neither stalls others nor fills memory',
  PATIENT,
  async (t) => {
    Object.assign(seller, { marker: '\x0135=8\x01', count: 0 })
    const before = memoryInUse()
    seller.socket.pause()
    seller.send('2', '7=1|16=0')
    // Enough batches for the whole resend, if the venue did not wait for its reader.
    for (let round = 0; round < 3000; round++) await trade()
    t.ok(memoryInUse() - before < MAX_GROWTH_BYTES, 'while the reader stalls')
    seller.socket.resume()
    const longestRun = await tradeDuring(MESSAGES)
    t.equal(seller.count, MESSAGES)
    t.ok(longestRun < MESSAGES / 10, `at most ${longestRun} came during another trader's order`)
    t.ok(memoryInUse() - before < MAX_GROWTH_BYTES, 'afterwards')
  },
)

t.test('nor does a request for every trade stall others', PATIENT, async (t) => {
  Object.assign(seller, { marker: '\x0135=AE\x01', count: 0 })
  seller.send('AD', '568=t|569=0')
  const longestRun = await tradeDuring(TRADES)
  t.equal(seller.count, TRADES)
  t.ok(longestRun < TRADES / 10, `at most ${longestRun} came during another trader's order`)
})
