import t from 'tap'
import { Agent } from '../../core/members/agent.js'
import { seedIdHash } from '../../core/order-ids/packed-id.js'
import { IdTable, NO_ENTRY } from '../../core/order-ids/id-table.js'
import { MarketState } from '../../core/state.js'
import { STATE_CLASSES } from '../../persistence/snapshot/classes.js'
import { digestOf } from '../../persistence/snapshot/snapshot.js'
import { readState } from '../../persistence/snapshot/state-reader.js'
import { writeState } from '../../persistence/snapshot/state-writer.js'

const copy = (value) => readState(writeState(value, 'exact'))

t.test('plain data comes back as it was, and what was shared is shared', async (t) => {
  const shared = JSON.parse('{"__proto__": 1, "name": "ñ€"}')
  const data = {
    numbers: [0, -0, 223, 224, -1, 2 ** 31, 0.5, Infinity, -(2n ** 70n)],
    others: [undefined, null, true, false, '', 'x'.repeat(300), new Float64Array([1.5])],
    map: new Map([[shared, new Set([shared])]]),
    shared,
  }
  const copied = copy(data)
  t.strictSame(copied, data)
  t.ok(copied.map.get(copied.shared).has(copied.shared))
  t.same(Object.keys(copied.shared), ['__proto__', 'name'])
})

t.test('a function or an unregistered class is refused by name', async (t) => {
  t.throws(() => copy({ onTrade() {} }), /a function.*"onTrade"/)
  t.throws(() => copy({ when: new Date() }), /unregistered class, Date.*"when"/)
})

t.test('a field that an older version lacked takes its default', async (t) => {
  const [old, fresh] = [new MarketState(), new MarketState()]
  const [field] = Object.keys(old.otc)
  delete old.corrections
  Reflect.deleteProperty(old.otc, field)
  old.lastTrade = fresh.lastTrade = 7
  t.not(digestOf(old), digestOf(fresh))
  t.equal(digestOf(copy(old)), digestOf(fresh))
})

t.test('a field is never lost without a word', async (t) => {
  const [plain, marked] = [new Agent('A'), Object.assign(new Agent('B'), { mark: 1 })]
  t.throws(() => copy([plain, marked]), /a field that only some of the class Agent have/)
  t.throws(() => copy(marked), /no field mark in Agent/)
  const kind = STATE_CLASSES.get('Agent')
  kind.retired = ['mark']
  t.teardown(() => delete kind.retired)
  t.equal(digestOf(copy(marked)), digestOf(new Agent('B')), 'unless it is retired')
})

t.test('ids of every length and width are found under another seed', async (t) => {
  const table = new IdTable()
  const ids = []
  for (let length = 64; length > 0; length--) ids.push('x'.repeat(length), '€'.repeat(length))
  const entries = ids.map((id) => table.add(id, 0, 0))
  const bytes = writeState(table, 'exact')
  seedIdHash(12345)
  const restored = readState(bytes)
  t.same(
    ids.map((id) => restored.find(id)),
    entries,
  )
  t.equal(restored.find('y'), NO_ENTRY)
})
