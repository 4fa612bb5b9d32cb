import t from 'tap'
import { PARTS } from './parts.js'
import { breaches, readLines, recorded, writeLines } from './record.js'

for (const [part, read] of Object.entries(PARTS)) {
  t.test(`all that is recorded of the ${part} still holds`, async (t) => {
    const [before, now] = [recorded(part), read()]
    t.ok(before.size > 1, 'the record was read')
    t.same(readLines(writeLines(now)), now, 'it can be recorded without loss')
    t.same(breaches(before, now), [])
  })
}

t.test('additions pass, and nothing else does', async (t) => {
  const before = readLines('GET /:id takes: side:word=buy|sell lot?:integer\nOrder: id:1,string')
  const judge = (takes, order = 'Order: id:1,string') =>
    breaches(before, readLines(`GET /:id takes: ${takes}\n${order}`))
  const same = 'side:word=buy|sell lot?:integer'
  t.same(judge('side:word=buy|both|sell lot?:integer peak?:integer'), [])
  t.same(judge(same, 'Order: id:1,string price:2,sint64\nFill: trade:1,uint64'), [])
  t.same(judge(same, ''), ['Order: gone'])
  t.same(judge(same, 'Order: id:2,string'), ['Order: id:1,string is now id:2,string'])
  t.same(judge('side:word=buy|sell'), ['GET /:id takes: lot?:integer is gone'])
  t.same(judge('side:word=buy lot:integer peak:integer'), [
    'GET /:id takes: side:word=buy|sell is now side:word=buy',
    'GET /:id takes: lot?:integer is now lot:integer',
    'GET /:id takes: peak:integer is new and required',
  ])
})
