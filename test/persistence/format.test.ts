import assert from 'node:assert/strict'
import fc from 'fast-check'
import t from 'tap'
import { cancelCommand, orderCommand, VALIDITIES } from '../../core/commands.js'
import { ORDER_TYPES } from '../../core/order-types.js'
import { BatchWriter } from '../../persistence/format/batch.js'
import { ByteWriter } from '../../persistence/format/bytes.js'
import { readRun, RunWriter } from '../../persistence/format/stream-run.js'

// Few names, so that entries often share some of them and not others.
const name = fc.constantFrom('', 'A', 'B', 'ñ€')
const rarely = fc.oneof(fc.constant(0), fc.constant(0), fc.integer())
const long = fc.oneof(fc.constant(0), fc.maxSafeNat())
const record = (fields) => fc.record(fields, { noNullPrototype: true })
const shared = {
  agent: name,
  login: name,
  portfolio: name,
  product: name,
  id: name,
  side: fc.constantFrom('buy', 'sell'),
  orderType: fc.constantFrom(...ORDER_TYPES),
  validity: fc.constantFrom(...VALIDITIES),
  price: fc.integer(),
  peak: rarely,
  step: rarely,
}
const order = record({
  ...shared,
  replaces: name,
  quantity: fc.integer(),
  includesFilled: fc.boolean(),
  confirmed: fc.boolean(),
  target: long,
  sessionDay: rarely,
  unsupported: name,
})
const view = record({
  ...shared,
  number: long,
  publicId: long,
  open: fc.integer(),
  filled: rarely,
  filledValue: long,
})
const party = record({ agent: name, portfolio: name, id: name })
const execution = { trade: 7, phase: 'auction', price: -5, quantity: 10 }
const command = fc.oneof(order.map(orderCommand), order.map(cancelCommand))
const event = fc.oneof(
  view.map((order) => ({ type: 'accepted', agent: order.agent, sequence: 1, order })),
  record({ product: name, buy: party, sell: party }).map((parties) => ({
    type: 'trade',
    ...execution,
    ...parties,
  })),
)

t.test('each batch gives back its commands and events, with no other batch at hand', async (t) => {
  const writer = new BatchWriter()
  const entries = fc.array(fc.tuple(command, event), { maxLength: 30 })
  const property = fc.property(entries, (pairs) => {
    writer.reset()
    for (const [command, event] of pairs) {
      writer.command(command, 1)
      writer.event(event, 1)
    }
    const batch = writer.finish(() => {}, 0)
    const events = [...batch.events()]
    const read = [...batch.commands()].map(({ command }, at) => [command, events[at].event])
    assert.deepEqual(read, pairs)
  })
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 500 }))
})

t.test(
  "a stream's entry takes one word, unless it skips a position or has a new stamp",
  async (t) => {
    const [run, out] = [new RunWriter(), new ByteWriter(16)]
    run.add(0, 0, 16)
    run.add(2, 5, 32)
    run.add(0, 5, 48)
    run.add(0, 0, 64)
    run.moveTo(out)
    t.equal(out.length, 4 + 4 * 4 + 8 + 2 * 12)
    const read = [...readRun(out.written.subarray(4), 100)]
    t.same(
      read.map(({ position, stamp, offset }) => `${position} ${stamp} ${offset}`),
      ['101 0 16', '104 5 32', '105 5 48', '106 0 64'],
    )
  },
)
