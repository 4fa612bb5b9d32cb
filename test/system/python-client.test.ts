import { execFile, execFileSync } from 'node:child_process'
import { promisify } from 'node:util'
import t from 'tap'
import { startSandbox } from '../support/server.js'
import { buy, PRODUCT, sell, trader, urlOf } from '../support/typed-client.js'

/** The one that Debian's python3-* packages serve. */
const PYTHON = '/usr/bin/python3'

t.test('a Python client built by protoc reads a book, trades and resumes', async (t) => {
  const generated = t.testdir()
  execFileSync('protoc', ['--proto_path=proto/wire', `--python_out=${generated}`, 'cierzo.proto'])
  const venue = await startSandbox(t)
  const maker = await trader(t, venue, 'MAKER')
  await Promise.all([maker.order(buy(20, '29.90')), maker.order(sell(50, '30.10'))])
  await maker.order(sell(30, '30.05', { type: 'aon' }))
  const args = ['examples/python_client.py', PRODUCT]
  const env = { PYTHONPATH: generated, CIERZO_URL: urlOf(venue) }
  const { stdout } = await promisify(execFile)(PYTHON, args, { env })
  t.same(stdout.trim().split('\n'), [
    'Logged on as PYTHON',
    'Bid 20 at 29.90',
    'Offer 50 at 30.10',
    'Event 1: accepted',
    'Logged on as PYTHON',
    'Event 2: bought 10 at 30.10',
    'Caught up at event 2',
  ])
  t.has(await maker.positions(), [{ product: PRODUCT, net: -10 }])
})
