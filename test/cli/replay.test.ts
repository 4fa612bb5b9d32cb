import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { cierzo, cierzoInThread, jsonLines } from '../support/cli.js'
import { story } from '../support/replay.js'

const FOLDER = t.testdir({ 'venue.yaml': 'agents:\n  - name: A\n  - name: B\n    group: G\n' })
const FILE = join(FOLDER, 'orders.csv')
const CONFIG = join(FOLDER, 'venue.yaml')

/** Rows read like `10:00 A b1 buy 10 30.00 type=fak`, on 12 January 2027 unless `day=` says. */
function write(rows) {
  const extras = ['product', 'action', 'type', 'validity', 'peak', 'ref', 'group']
  const lines = rows.map((row) => {
    const words = row.split(' ')
    const [time, agent, id, side, quantity, price] = words.filter((word) => !word.includes('='))
    const named = Object.fromEntries(words.map((word) => word.replace('_', ' ').split('=')))
    const cells = { day: '12', product: 'GMES 2703', ...named }
    const first = [`2027-01-${cells.day} ${time}`, agent, id, side, quantity, price]
    return [...first, ...extras.map((name) => cells[name])].join()
  })
  writeFileSync(FILE, [`time,agent,id,side,quantity,price,${extras}`, ...lines].join('\n'))
  return FILE
}

function replay(rows, ...flags) {
  // A data directory must pass from one process to the next.
  const run = flags.includes('--data') ? cierzo : cierzoInThread
  return run('replay', write(rows), '--json', ...flags)
}

const told = (rows, ...flags) => story(replay(rows, ...flags).stdout)

t.test('the example prints what the manual shows', async (t) => {
  const [, shown] = /```text\n([^`]+)```/.exec(readFileSync('docs/replay.md', 'utf8'))
  t.strictSame(cierzo('replay', 'examples/orders.csv'), { status: 0, stdout: shown, stderr: '' })
})

t.test('each JSON line has the documented fields', async (t) => {
  const rows = ['09:00 A b buy 30 30 validity=extended', '09:00 B s sell 20 30']
  const run = replay([...rows, '10:00 B x action=cancel', '10:00 B f sell 10 31 type=fak'])
  const at = (time) => ({ time: `2027-01-12T${time}+01:00`, product: 'GMES 2703' })
  const [cleared, ten, end] = ['09:30:00.000', '10:00:00.000', '23:59:59.999'].map(at)
  const message = 'You have no open order x of that product and side.'
  const traded = { price: '30.00', quantity: 20, ...cleared }
  t.strictSame(jsonLines(run.stdout), [
    { event: 'auction', ...traded },
    { event: 'trade', phase: 'auction', buy: 'b', sell: 's', ...traded },
    { event: 'rejected', id: 'x', agent: 'B', reason: 'unknown_order', message, line: 4, ...ten },
    { event: 'removed', id: 'f', agent: 'B', quantity: 10, reason: 'unfilled', ...ten },
    {
      event: 'prices',
      day: '2027-01-12',
      reference: '30.00',
      last: '30.00',
      max: '30.00',
      min: '30.00',
      volume: 620,
      auctionPrice: '30.00',
      auctionVolume: 620,
      spread: null,
      lastSource: 'last_trade',
      revision: 1,
      ...at('18:00:00.000'),
    },
    { event: 'resting', id: 'b', agent: 'A', side: 'buy', quantity: 10, price: '30.00', ...end },
  ])
})

t.test('ids are unique across agents and days, and a refused id is free again', async (t) => {
  const rows = [
    '10:00 A a buy 15 30',
    '10:00 A a buy 10 30',
    '10:00 B a buy 15 30 validity=auction',
    '10:00 B a buy 10 30 action=modify ref=none',
    '10:00 B a action=cancel',
    '19:00 B a buy 10 30',
    '10:00 A a buy 10 30 day=13',
  ]
  t.strictSame(told(rows), [
    'rejected a bad_quantity',
    'rejected a duplicate_id',
    'rejected a unknown_order',
    'rejected a unknown_order',
    'removed a 10 expired',
    'rejected a closed',
    'rejected a duplicate_id',
  ])
})

t.test('a take selects the AON that it names, and no other', async (t) => {
  const rows = [
    '10:00 A first sell 50 30 type=aon',
    '10:00 A second sell 50 30 type=aon',
    '10:00 A quarter sell 50 30 type=aon product=GQES_27Q2',
    '10:01 B t buy 50 30 type=take ref=quarter',
    '10:01 B t buy 50 30 type=take ref=none',
    '10:01 B t buy 50 30 type=take ref=second',
  ]
  t.strictSame(told(rows, '--until', '2027-01-12 12:00'), [
    'rejected t unknown_order',
    'rejected t unknown_order',
    'trade t second 50 30.00',
    'resting first 50 30.00',
    'resting quarter 50 30.00',
  ])
})

t.test('a value off the lot or tick is refused, never rounded', async (t) => {
  const rows = ['10:00 A a buy 10.5 30', '10:00 A a buy 10 30.0001', '10:00 A a buy 4294967306 30']
  t.strictSame(told(rows), [
    'rejected a bad_quantity',
    'rejected a bad_price',
    'rejected a bad_quantity',
  ])
})

t.test('a group lasts from its row on', async (t) => {
  const rows = ['10:00 A a buy 10 30 group=G', '10:00 B b sell 10 30 group=G']
  t.strictSame(told([...rows, '10:01 B b sell 10 30', '10:02 B b sell 10 30 group=H']), [
    'rejected b group_match',
    'rejected b group_match',
    'trade a b 10 30.00',
  ])
})

t.test('--until includes its instant, and may lie days ahead', async (t) => {
  const rows = ['10:00 A a buy 10 30 validity=extended', '10:01 B b sell ten 30']
  t.strictSame(told(rows, '--until', '2027-01-12 10:00'), ['resting a 10 30.00'])
  t.strictSame(told([rows[0]], '--until', '2027-03-01'), ['removed a 10 expired'])
  t.match(replay(rows, '--until', 'noon'), { status: 2, stderr: /--until: "noon" is not a time/ })
})

t.test('--config brings a real membership', async (t) => {
  const rows = [
    '09:00 A a buy 10 30 type=aon',
    '09:00 C c buy 10 30',
    '09:00 B b buy 10 30 group=G',
  ]
  t.strictSame(told(rows, '--config', CONFIG), [
    'rejected a not_allowed',
    'rejected c not_authorised',
    'removed b 10 expired',
  ])
  const run = replay(['10:00 A a buy 10 30 group=G'], '--config', CONFIG)
  t.match(run, { status: 2, stderr: /line 2, column group: the configuration does not put "A"/ })
})

t.test('a row that cannot be read stops the run, after the results above it', async (t) => {
  const faults = {
    '09:59 A a buy 10 30': /line 3, column time: .* is earlier than the row before/,
    '25:00 A a buy 10 30': /line 3, column time: .* is not a time/,
    '10:00 A a buy 10': /line 3, column price: a value is needed/,
    '10:00 A a buy 10 30 ref=x': /line 3, column ref: only the action modify/,
    '10:00 A a buy 10 30 action=modify': /line 3, column ref: a value is needed/,
    [`10:00 ${'A'.repeat(65)} a buy 10 30`]: /line 3, column agent: .* is not a name/,
  }
  for (const [row, stderr] of Object.entries(faults)) {
    const run = replay(['10:00 A x buy 10 30 type=fok', row])
    t.match(run, { status: 2, stderr })
    t.strictSame(story(run.stdout), ['removed x 10 unfilled'])
  }
})

t.test('--data keeps a market that a later file goes on with', async (t) => {
  const directory = join(FOLDER, 'market')
  const data = ['--data', directory]
  const first = ['10:00 A a buy 30 30 validity=extended']
  t.equal(replay([...first, '10:00 A b buy ten 30'], ...data).status, 2)
  t.notOk(existsSync(directory), 'a faulty file stores nothing')

  t.strictSame(told(first, ...data), ['resting a 30 30.00'])
  t.match(replay(first, ...data), { status: 2, stderr: /already at 2027-01-12T23:59:59/ })
  const second = ['10:00 B a sell 10 30 day=13', '10:00 B b sell 10 30 day=13']
  t.match(replay(second, ...data, '--config', CONFIG), { status: 2, stderr: /holds a sandbox/ })
  t.strictSame(told(second, ...data), [
    'rejected a duplicate_id',
    'trade a b 10 30.00',
    'resting a 20 30.00',
  ])
})

t.test('a file of many batches loses no line', async (t) => {
  const ids = Array.from({ length: 5500 }, (_, index) => `o${index}`)
  const rows = ids.map((id, index) => `10:00 A${index % 7} ${id} buy 10 30 validity=extended`)
  const resting = ids.map((id) => `resting ${id} 10 30.00`)
  t.equal(told(rows, '--data', join(FOLDER, 'large')).join(), resting.join())
})

t.test("users' text cannot drive the terminal", async (t) => {
  const { stdout } = cierzoInThread('replay', write(['10:00 A \x1b[2J buy 10 30']))
  t.match(stdout, '\\x1b[2J expired')
})

t.test('a date is read day first, with a warning if it could be month first', async (t) => {
  const on = (date) => {
    writeFileSync(FILE, `time;agent;id;action\n${date} 10:00;A;a;cancel\n${date} 10:01;A;a;cancel`)
    return cierzoInThread('replay', FILE, '--json')
  }
  const doubtful = on('12/01/2027')
  t.equal(jsonLines(doubtful.stdout)[0].time, '2027-01-12T10:00:00.000+01:00')
  t.match(doubtful.stderr, /^cierzo: warning: .*line 2, .* is read day first, as 2027-01-12.*\n$/)
  t.match(on('12.01.2027').stderr, 'is read day first')
  t.equal(on('13/01/2027').stderr, '')
})

t.test('a time that is probably a slip gets a warning', async (t) => {
  const early = replay(['10:00 A a buy 10 30'], '--until', '2027-01-12')
  t.match(early, { status: 0, stderr: /the first row, .* is after --until 2027-01-12T00:00/ })
  writeFileSync(FILE, 'time,agent,id,action\n2027-01-12,A,a,cancel\n2028-01-12,A,a,cancel')
  t.match(cierzoInThread('replay', FILE).stderr, /line 3, .* is 365 days after the row before/)
})
