import {
  cancelCommand,
  type CancelCommand,
  orderCommand,
  type OrderCommand,
  VALIDITIES,
} from '../../core/commands.js'
import { ORDER_TYPES, traitsOf } from '../../core/order-types.js'
import { commandValue, type Instant } from '../../core/units.js'
import { quoted } from '../tables/messages.js'
import { readTableInBatches, type Row } from '../tables/table-reader.js'
import { RowTimes } from './row-times.js'

export interface OrderRow {
  readonly time: Instant
  readonly command: OrderCommand | CancelCommand
  /** The agent's business group from now on; empty leaves it as it is. */
  readonly group: string
  /** For a take, the id in the file of the AON selected; otherwise empty. */
  readonly takes: string
  readonly source: Pick<Row, 'line' | 'error'>
}

export interface OrderFileOptions {
  readonly until?: Instant | undefined
  /** Hears of a reading that the file's author may not have meant. */
  readonly warn?: (message: string) => void
}

export const ORDER_COLUMNS = {
  required: ['time', 'agent', 'id'],
  optional: [
    ...['group', 'action', 'product', 'side', 'quantity', 'price'],
    ...['type', 'validity', 'peak', 'step', 'ref', 'confirm'],
  ],
  numbers: ['quantity', 'price', 'peak', 'step'],
}

const ACTIONS = ['new', 'modify', 'cancel'] as const
const SIDES = ['buy', 'sell'] as const
const ANSWERS = ['yes', 'no'] as const
const NAME = /^\P{Cc}{0,64}$/u
const QUANTITY_PLACES = 0
const PRICE_PLACES = 3
/** V8 copies a shorter part of a string, and points into the whole for any other. */
const SHORTEST_SLICE = 13

/**
 * Hands `take` an order file's rows up to and including the instant `until`, and waits whenever it
 * gives a promise. A row that cannot be read throws an InputError. Whether a readable order is
 * valid is left to the market.
 */
export async function readOrderFile(
  file: string,
  { until = Infinity, warn }: OrderFileOptions,
  take: (row: OrderRow) => Promise<void> | undefined,
): Promise<void> {
  const times = new RowTimes(until, warn)
  for await (const rows of readTableInBatches(file, ORDER_COLUMNS)) {
    for (const row of rows) {
      const time = times.read(row)
      if (time > until) return
      const pending = take(readRow(row, time))
      if (pending !== undefined) await pending
    }
  }
}

function readRow(row: Row, time: Instant): OrderRow {
  const agent = checkName(row, 'agent', row.required('agent'))
  const group = checkName(row, 'group', row.text('group'))
  const action = row.word('action', ACTIONS, 'new')
  if (action === 'cancel') {
    return { time, command: readCancel(row, agent), group, takes: '', source: row }
  }
  const command = readOrder(row, agent, action === 'modify' ? row.required('ref') : '')
  const takes = action === 'new' ? readSelection(row, command) : ''
  return { time, command, group, takes, source: row }
}

function checkName(row: Row, column: string, name: string): string {
  if (NAME.test(name)) return detached(name)
  throw row.error(column, `${quoted(name)} is not a name of 1 to 64 printable characters`)
}

/** A copy for the market to keep: the cell itself would hold a whole read of the file in memory. */
function detached(cell: string): string {
  return cell.length < SHORTEST_SLICE ? cell : ` ${cell}`.slice(1)
}

function readCancel(row: Row, agent: string): CancelCommand {
  const side = row.text('side') === '' ? undefined : row.word('side', SIDES)
  return cancelCommand({ agent, id: row.required('id'), product: row.text('product'), side })
}

function readOrder(row: Row, agent: string, replaces: string): OrderCommand {
  const orderType = row.word('type', ORDER_TYPES, 'simple')
  return orderCommand({
    agent,
    id: detached(row.required('id')),
    replaces,
    product: row.required('product'),
    side: row.word('side', SIDES),
    orderType,
    validity: row.word('validity', VALIDITIES, 'session'),
    quantity: readValue(row, 'quantity', QUANTITY_PLACES),
    price: (traitsOf(orderType).hasPrice ? readValue : readOptional)(row, 'price', PRICE_PLACES),
    peak: readOptional(row, 'peak', QUANTITY_PLACES),
    step: readOptional(row, 'step', PRICE_PLACES),
    confirmed: row.word('confirm', ANSWERS, 'yes') === 'yes',
  })
}

function readSelection(row: Row, { orderType }: OrderCommand): string {
  if (traitsOf(orderType).hasTarget) return row.required('ref')
  if (row.text('ref') === '') return ''
  // Entering it as a new order would leave the agent with two where one was meant.
  throw row.error('ref', 'only the action modify and the type take refer to another order')
}

function readValue(row: Row, column: string, places: number): number {
  return commandValue(row.scaled(column, places))
}

function readOptional(row: Row, column: string, places: number): number {
  return row.text(column) === '' ? 0 : readValue(row, column, places)
}
