import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cierzo } from './cli.js'

export const AWKWARD_NAMES = ['A&B <Gas>', 'Cañada', '=1+1']

/** Replays a week in which the first name buys from the others, and gives the data directory. */
export function invoicedDirectory(folder, ...flags) {
  const [buyer, ...sellers] = AWKWARD_NAMES
  const rows = [
    'time,agent,action,id,product,side,quantity,price',
    ...sellers.map(
      (name, id) => `2027-01-12 10:00:00,${name},new,s${id},DA_TVB_We270113,sell,10,30.01`,
    ),
    `2027-01-12 10:01:00,${buyer},new,b,DA_TVB_We270113,buy,20,30.01`,
  ]
  const [orders, data] = [join(folder, 'orders.csv'), join(folder, 'data')]
  writeFileSync(orders, rows.join('\n'))
  const replay = cierzo('replay', orders, '--data', data, '--until', '2027-01-19 12:00', ...flags)
  if (replay.status !== 0) throw new Error(replay.stderr)
  return data
}

export function reportFlags(data, out) {
  return [
    'report',
    'invoices',
    '--data',
    data,
    '--from',
    '2027-01-18',
    '--to',
    '2027-01-18',
    '--out',
    out,
  ]
}
