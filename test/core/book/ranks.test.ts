import assert from 'node:assert/strict'
import fc from 'fast-check'
import t from 'tap'
import { RankCounter } from '../../../core/book/rank-counter.js'
import { NO_RANK, RankSet } from '../../../core/book/rank-set.js'

const RUNS = { seed: 1, numRuns: 100 }
const steps = (step) => fc.array(step, { maxLength: 200, size: 'max' })

/** Ranks anywhere, and at the edges of words and of their summaries. */
function ranksBelow(size) {
  const edges = [0, 31, 32, 63, 1023, 1024, 32_767, 32_768, size - 1].filter((rank) => rank < size)
  return fc.oneof(fc.nat(size - 1), fc.constantFrom(...edges))
}

for (const size of [1, 32, 33, 1024, 1025, 32_769, 999_999]) {
  t.test(`a RankSet of ${size} finds the next member as a search would`, async (t) => {
    const rank = ranksBelow(size)
    const property = fc.property(steps(fc.tuple(rank, rank)), (moves) => {
      const [set, model] = [new RankSet(size), new Set()]
      const toggle = (member) => {
        if (model.delete(member)) return set.delete(member)
        model.add(member)
        set.add(member)
      }
      const check = (from) => {
        const least = Math.min(...[...model].filter((member) => member >= from))
        assert.equal(set.from(from), least === Infinity ? NO_RANK : least)
      }
      for (const [member, probe] of moves) {
        toggle(member)
        for (const from of [0, probe, member, member + 1, size]) check(from)
      }
      for (const member of [...model]) {
        toggle(member)
        check(0)
      }
    })
    t.doesNotThrow(() => fc.assert(property, { ...RUNS, numRuns: 30 }))
  })
}

t.test('a RankCounter finds the lowest rank of a plain list', async (t) => {
  const action = fc.constantFrom('add', 'add', 'remove', 'ask')
  const property = fc.property(steps(fc.tuple(action, fc.nat(40))), (moves) => {
    const [counter, model] = [new RankCounter(), []]
    const remove = (index) => counter.remove(model.splice(index % model.length, 1)[0])
    const ask = () => assert.equal(counter.lowest(), Math.min(...model))
    for (const [move, number] of moves) {
      if (move === 'add') {
        counter.add(number)
        model.push(number)
      } else if (move === 'remove' && model.length > 0) remove(number)
      else ask()
    }
    while (model.length > 0) {
      remove(model.indexOf(Math.min(...model)))
      ask()
    }
  })
  t.doesNotThrow(() => fc.assert(property, RUNS))
})
