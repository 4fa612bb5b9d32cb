import t from 'tap'
import { cierzo, jsonLines } from '../support/cli.js'
import { story } from '../support/replay.js'
import { referencePath } from './support/reference.js'

t.test('the reference trading day gives the results worked out by hand', async (t) => {
  const run = cierzo('replay', referencePath('examples/trading-day.csv'), '--json')
  t.equal(run.status, 0)
  t.strictSame(story(run.stdout, { times: true }), [
    '08:15 rejected b0 closed',
    '09:30 auction 100 30.00',
    '09:30 trade b1 s1 50 30.00',
    '09:30 trade b1 s2 50 30.00',
    '09:30 removed s1 20 expired',
    '09:30 removed s2 30 expired',
    '10:05 trade b4 s4 20 30.00',
    '10:05 trade b4 s4 20 30.10',
    '10:20 trade b5 s4 10 30.20',
    '10:20 removed b5 40 unfilled',
    '10:30 rejected s5 self_match',
    '10:40 rejected b6 needs_confirmation',
    '11:00 trade b7 s3 150 29.50',
    '11:20 removed b8 40 unfilled',
    '12:00 removed b2 20 replaced',
    '12:00 trade b9 s6 30 29.80',
    '13:10 rejected s7 bad_quantity',
    '23:59 resting b9 10 29.80',
  ])
  t.strictSame(
    jsonLines(run.stdout).filter(({ event }) => event === 'prices'),
    [
      {
        event: 'prices',
        product: 'GMES 2703',
        day: '2027-01-12',
        reference: '29.77',
        last: '29.80',
        max: '30.20',
        min: '29.50',
        volume: 10230,
        auctionPrice: '30.00',
        auctionVolume: 3100,
        spread: '2.18',
        lastSource: 'last_trade',
        revision: 1,
        time: '2027-01-12T18:00:00.000+01:00',
      },
    ],
  )
})
