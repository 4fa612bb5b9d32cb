import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { cierzo, cierzoInThread } from '../support/cli.js'

const FOLDER = t.testdir()
const FILE = join(FOLDER, 'book.csv')

function auction(rows, ...flags) {
  writeFileSync(FILE, `side,quantity,price,type,id\n${rows.replaceAll(' ', '\n')}\n`)
  return cierzoInThread('auction', FILE, ...flags)
}

t.test('the example prints what the manual shows, and draws its curves', async (t) => {
  const plot = join(FOLDER, 'curves.svg')
  const run = cierzo('auction', 'examples/auction-book.csv', '--lot', '10', '--plot', plot)
  const [, shown] = /```text\n([^`]+)```/.exec(readFileSync('docs/auctions.md', 'utf8'))
  t.strictSame(run, { status: 0, stdout: shown, stderr: '' })
  t.match(readFileSync(plot, 'utf8'), /^<svg .*>280 at 30.60</s)
})

t.test('--json prints one object', async (t) => {
  t.equal(
    auction('buy,100,31.00,,b1 sell,150,29.00,aon,s1 sell,80,30.50,,s2', '--json').stdout,
    '{"price":"31.00","quantity":80,"fills":[{"id":"b1","quantity":80},{"id":"s2","quantity":80}],"excluded":["s1"]}\n',
  )
  t.strictSame(JSON.parse(auction('buy,1,1 sell,1,2', '--json').stdout), {
    price: null,
    quantity: 0,
    fills: [],
    excluded: [],
  })
})

t.test('an id defaults to the row, and the flags reach the auction', async (t) => {
  const flags = ['--method', 'symmetric', '--tick', '0,005', '--reference', '-0.125', '--json']
  t.strictSame(JSON.parse(auction('sell,5000000000,-1  buy,5000000000,0', ...flags).stdout), {
    price: '-0.125',
    quantity: 5e9,
    fills: [
      { id: '2', quantity: 5e9 },
      { id: '1', quantity: 5e9 },
    ],
    excluded: [],
  })
})

t.test('an id cannot drive the terminal', async (t) => {
  const { stdout } = auction('buy,1,2,,\x1b[2J sell,1,1')
  t.match(stdout, '(order \\x1b[2J)')
  t.notOk(stdout.includes('\x1b'))
})

t.test('bad input gets status 2 and one line that names the cause', async (t) => {
  const faults = [
    [
      'buy,15,30',
      ['--lot', '10'],
      'line 2, column quantity: "15" is not a positive multiple of the lot, 10',
    ],
    ['buy,0,30', [], 'column quantity: "0" is not a positive multiple'],
    ['buy,1,30.005', [], 'column price: "30.005" is not a multiple of the tick, 0.01'],
    ['buy,1,99999999999999999', [], 'column price: "99999999999999999" is beyond'],
    [
      'buy,5000000000000000,1 sell,5000000000000000,1',
      [],
      'line 3, column quantity: the quantities add up',
    ],
    ['buy,1,30,aon', ['--method', 'lowest'], 'column type: the lowest method takes no AON'],
    ['buy,1,30,,a sell,1,30,,a', [], 'line 3, column id: "a" already names the order on line 2'],
    ['', ['--method', 'best'], 'mibgas, lowest, highest, symmetric'],
    ['', ['--lot', '0'], '--lot must be a positive whole number, not "0"'],
    ['', ['--tick', '0.0001'], '--tick must be a positive multiple of 0.001'],
    ['', ['--reference', '30.005'], '--reference must be a multiple of the tick, 0.01'],
    ['', ['--plot', FILE], '--plot must be a file name ending in .svg'],
    ['', ['--plot', join(FOLDER, 'none', 'a.svg')], 'its folder does not exist'],
  ]
  for (const [rows, flags, message] of faults) {
    const { status, stdout, stderr } = auction(rows, ...flags)
    t.strictSame([status, stdout, stderr.trimEnd().split('\n').length], [2, '', 1], message)
    t.match(stderr, message)
  }
})
