import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import t from 'tap'
import { CIERZO } from '../support/cli.js'

const ERASE_LINE = '\r\x1b[K'
// A short replay shows no progress.
const orders = Array.from(
  { length: 1100 },
  (_, id) => `2027-01-12 10:00,A,${id},GMES 2703,buy,10,30`,
)
const folder = t.testdir({
  'orders.csv': [
    'time,agent,id,product,side,quantity,price',
    ...orders,
    '2027-01-12 10:00,B,s,GMES 2703,sell,10,30',
  ].join('\n'),
})

/** util-linux's `script` gives the command a real terminal. Gives all that was sent to it. */
function onTerminal(line) {
  const command = `"${process.execPath}" "${CIERZO}" ${line}`
  const { status, stdout, error } = spawnSync('script', ['-qec', command, '/dev/null'], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, TERM: 'xterm' },
  })
  if (status !== 0) throw error ?? new Error(`${line} ended with ${status}: ${stdout}`)
  return stdout
}

const DAYS = '--from 2027-01-01 --to 2027-12-31'

for (const [line, label, result] of [
  ['replay orders.csv --data data', 'Checking rows', 'GMES 2703'],
  [`auction "${resolve('examples/auction-book.csv')}"`, 'Reading orders', 'Why this price'],
  ['verify --data data', 'Verifying', 'data is sound'],
  [`report trades --data data ${DAYS} --out reports`, 'Reading the journal', 'reports/trades'],
  ['backup --data data --out copy', 'Copying', 'Backed up'],
  ['archive --data data', 'Archiving', 'batch'],
  ['bench liquibook --quick', 'Measuring liquibook', 'Core, liquibook'],
]) {
  t.test(`${line.split(' ')[0]} shows progress, and leaves none of it on the screen`, async (t) => {
    const sent = onTerminal(line)
    t.match(sent, ERASE_LINE + label)
    const screen = sent.split('\r\n').map((row) => row.split(ERASE_LINE).at(-1))
    t.match(screen.join('\n'), result)
    t.notMatch(screen.join('\n'), new RegExp(`${label}|\\[[#.]+\\]`))
  })
}
