import { join } from 'node:path'
import t from 'tap'
import { cierzo, jsonLines } from '../support/cli.js'

const codes = ({ stdout }) => jsonLines(stdout).map(({ code }) => code)

t.test('--json prints a line for each product with a session', async (t) => {
  const result = cierzo('products', '--on', '2027-01-12', '--json')
  t.equal(result.status, 0)
  t.equal(
    codes(result).join(),
    'WD_TVB_Tu270112,WD_AVB_Tu270112,DA_TVB_We270113,DA_AVB_We270113,MD_TVB_We270113,' +
      'MD_PVB_We270113,GDAES 270113,GDAES 270114,GDAES 270115,GBoMES 2701-13,GMAES 2702,' +
      'GMES 2703,GMES 2704,GQES 27Q2,GQES 27Q3,GQES 27Q4,GQES 28Q1,GSES 27S,GSES 27W,GSES 28S,' +
      'GYES 28,GYES 29',
  )
  t.equal(
    result.stdout.split('\n')[11],
    '{"code":"GMES 2703","firstDelivery":"2027-03-01","lastDelivery":"2027-03-31",' +
      '"firstTrading":"2026-12-01","lastTrading":"2027-01-29","book":true}',
  )
})

t.test('on a holiday the table has only Spot, and says so', async (t) => {
  t.same(cierzo('products', '--on', '2027-03-26').stdout.split('\n'), [
    'Products on 2027-03-26 (no Futures session)',
    '',
    'Product          Area  Delivery    Trading     Book      Lot  Tick',
    'WD_TVB_Fr270326  TVB   2027-03-26  2027-03-26  yes         1  0.01',
    'WD_AVB_Fr270326  AVB   2027-03-26  2027-03-26  yes         1  0.01',
    'DA_TVB_Sa270327  TVB   2027-03-27  2027-03-26  yes         1  0.01',
    'DA_AVB_Sa270327  AVB   2027-03-27  2027-03-26  yes         1  0.01',
    'MD_TVB_Sa270327  TVB   2027-03-27  2027-03-26  OTC only    1  0.01',
    'MD_PVB_Sa270327  PVB   2027-03-27  2027-03-26  OTC only    1  0.01',
    '',
  ])
})

t.test('an operator adds months 4 to 6 and a family, and opens a holiday', async (t) => {
  const directory = t.testdir({
    'venue.yaml': `
calendars: { trading: { open: [2027-03-26] } }
families:
  - { name: GMES, tradesFrom: 6 }
  - { name: LNGM, segment: futures, area: TVB, delivery: month, tradesFrom: 2, tradesUntil: 1 }`,
  })
  const config = join(directory, 'venue.yaml')
  const listed = codes(cierzo('products', '--on', '2027-03-26', '--config', config, '--json'))
  t.same(
    listed.filter((code) => /^(GMES|LNGM)/.test(code)),
    ['GMES 2705', 'GMES 2706', 'GMES 2707', 'GMES 2708', 'GMES 2709', 'LNGM 2704', 'LNGM 2705'],
  )
})

t.test('a bad date is bad input', async (t) => {
  t.same(cierzo('products', '--on', '2027-02-29'), {
    status: 2,
    stdout: '',
    stderr: 'cierzo: --on: "2027-02-29" is not a date: 2027 has no day 29 of month 2\n',
  })
})
