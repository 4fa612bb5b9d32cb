import assert from 'node:assert/strict'
import fc from 'fast-check'
import t from 'tap'
import { IdTable, NO_ENTRY } from '../../../core/order-ids/id-table.js'
import { MAX_ID_LENGTH } from '../../../core/order-ids/packed-id.js'

function valuesOf(table, id) {
  const entry = table.find(id)
  return entry === NO_ENTRY ? undefined : [table.get(entry, 0), table.get(entry, 1)]
}

t.test('two tables, used in turn, each behave as a Map', async (t) => {
  // These characters share their low bytes, or pack as padding does.
  const unit = fc.constantFrom('\0', 'a', '\x01', 'ÿ', '\u0100', '\u0161', '\uffff', '\ud800')
  const ids = fc.oneof(
    fc.string({ unit, maxLength: 3 }),
    fc.string({ unit, maxLength: MAX_ID_LENGTH, size: 'max' }),
    fc.string({ maxLength: MAX_ID_LENGTH, size: 'max' }),
  )
  const step = fc.tuple(fc.nat(1), ids, fc.integer(), fc.integer())
  const property = fc.property(fc.array(step, { maxLength: 300, size: 'max' }), (steps) => {
    const pairs = [0, 1].map(() => ({ table: new IdTable(), model: new Map() }))
    for (const [which, id, first, second] of steps) {
      const { table, model } = pairs[which]
      assert.deepEqual(valuesOf(table, id), model.get(id))
      if (model.has(id)) table.set(table.find(id), 0, first)
      else assert.equal(table.add(id, first, second), table.find(id))
      model.set(id, [first, model.get(id)?.[1] ?? second])
    }
    for (const { table, model } of pairs) {
      for (const [id, values] of model) assert.deepEqual(valuesOf(table, id), values)
    }
  })
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 50 }))
})

t.test('it keeps ids apart over many pages, even where their hashes are equal', async (t) => {
  // Half of these ascend. Among the other 300,000, about ten pairs share a 32-bit hash.
  const ids = Array.from({ length: 600_000 }, (_, index) =>
    index % 2 === 0 ? `order number ${1e9 + index}` : `${index * 7919}-${index}`,
  )
  const table = new IdTable()
  const foundEarly = ids.filter((id, index) => {
    const found = table.find(id) !== NO_ENTRY
    table.add(id, index, 0)
    return found
  })
  t.same(foundEarly, [])
  t.same(
    ids.filter((id, index) => valuesOf(table, id)?.[0] !== index),
    [],
  )
})

t.test('an id that is too long is never found', async (t) => {
  const table = new IdTable()
  table.add('\u0161'.repeat(MAX_ID_LENGTH), 1, 2)
  t.same(valuesOf(table, '\u0161'.repeat(MAX_ID_LENGTH)), [1, 2])
  t.equal(table.find('\u0161'.repeat(MAX_ID_LENGTH + 1)), NO_ENTRY)
})
