import { readFileSync } from 'node:fs'
import t from 'tap'
import { readUpload } from '../../../gateway/api/upload/read-upload.js'
import { ROUTES } from '../../../gateway/api/routes.js'
import { parseWrittenDay } from '../../../proto/madrid-time.js'
import { readTable } from '../../../proto/tables/table-reader.js'

const COLUMNS = { required: ['name', 'value'], optional: [], numbers: ['value'] }
const pathOf = (name) => `test/fixtures/workbooks/${name}${name.includes('.') ? '' : '.xlsx'}`
const bytesOf = (name) => readFileSync(pathOf(name))
const texts = (row) => [row.text('name'), row.text('value')]

/** What `pick` makes of each row, followed by the message that stopped the reading, if any. */
async function read(content, pick = texts) {
  const results = []
  try {
    for await (const row of readTable('F', COLUMNS, content)) results.push(pick(row))
  } catch (error) {
    if (error.name !== 'InputError') throw error
    results.push(error.message)
  }
  return results
}

t.test('cells are read for what they hold, with shared or inline strings', async (t) => {
  const number = (row) => {
    try {
      return row.scaled('value', 3)
    } catch (error) {
      return error.fault
    }
  }
  for (const name of ['cells-shared', 'cells-inline']) {
    t.strictSame(await read(bytesOf(name), (row) => [row.line, ...texts(row), number(row)]), [
      [5, 'noise', '30.1', 30_100],
      [7, 'difference', '0.1', 100],
      [9, 'not thousands', '1.125', 1125],
      [11, 'thousands', '1500', 1_500_000],
      [13, 'euros', '-0.05', -50],
      [15, 'percent', '7%', '"7%" is not a number'],
      [17, 'post code', '08001', 8_001_000],
      [19, 'tick box', 'true', '"true" is not a number'],
      [21, 'typed', '1.500', 1_500_000],
      [23, 'typed _x0041_', '31,50', 31_500],
      [30, 'rich', '2.25', 2250],
      [31, 'formula', '0', 0],
    ])
  }
  t.strictSame(await read(bytesOf('rich')), [['Peña & Sur', '1']])
})

t.test('dates and times are the wall clock in every date system', async (t) => {
  for (const name of ['times-1900', 'times-1904', 'times-iso']) {
    t.strictSame(
      await read(bytesOf(name), (row) => row.text('value')),
      ['2027-01-12 08:45:00', '2027-07-12 23:59:59.999', '2027-03-01', '08:45:00'],
      name,
    )
  }
})

t.test('the one visible sheet with the table is read', async (t) => {
  t.strictSame(await read(bytesOf('one-of-many')), [['a', '1']])
})

t.test('what cannot be read for certain is refused with its place', async (t) => {
  const noResult = /^F, sheet "S", row 2, column value: the formula has no result yet/
  const faults = {
    'two-tables': /^F has several sheets that could be meant \("January", "February"\); hide/,
    hidden: /^F has its table on a hidden sheet \("Old"\)/,
    'no-table': /^F has the table on none of its sheets \("A", "B"\); .* name, value$/,
    misspelt: /^F, sheet "S", row 1: unknown column "valeu"; did you mean "value"\?$/,
    error: /^F, sheet "S", row 3, column value: the cell shows the error "#N\/A"$/,
    'no-result': noResult,
    'zero-result': noResult,
    'long-number': /^F, sheet "S", row 2, column name: ".*" may have lost digits/,
    stray: /^F, sheet "S", row 2, column AB: "x" is under no title$/,
    merged: /^F, sheet "S", row 2, column value: the cell is merged down to row 3/,
    expands: /^F expands to more than \d+ MiB, too much for a workbook/,
    'book.xls': /^F is an old .xls workbook, .* save it as .xlsx/,
    'book.ods': /^F is an OpenDocument file, such as .ods; save the sheet as .xlsx/,
  }
  for (const [name, message] of Object.entries(faults)) {
    t.match((await read(bytesOf(name))).at(-1), message, name)
  }
})

t.test('a damaged workbook is refused, or else reads the same', async (t) => {
  const whole = bytesOf('times-1904')
  const expected = JSON.stringify(await read(whole))
  t.match(await read(whole.subarray(0, -30)), [/^F is a damaged or incomplete workbook/])
  const misread = []
  for (let at = 4; at < whole.length; at += 23) {
    const changed = Buffer.from(whole)
    changed[at] ^= 0x10
    const results = await read(changed)
    if (typeof results.at(-1) !== 'string' && JSON.stringify(results) !== expected) misread.push(at)
  }
  t.strictSame(misread, [])
})

t.test('a rate in a cell formatted as a percentage is that many per cent', async (t) => {
  const route = ROUTES.find(({ path, imports }) => imports && path === '/v1/interest-rates')
  const rows = [
    { day: parseWrittenDay('2027-01-12'), rate: 1925 },
    { day: parseWrittenDay('2027-02-01'), rate: 2125 },
  ]
  for (const content of [bytesOf('rates'), 'day\trate\n12.01.2027\t1,925 %\n1-2-2027\t2,125']) {
    const { input, lines } = await readUpload(route, Buffer.from(content), {})
    t.same({ input, lines }, { input: { rows }, lines: [2, 3] })
  }
})
