import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { readTable } from '../../../proto/tables/table-reader.js'

const FOLDER = t.testdir()
const FILE = join(FOLDER, 'book.csv')
const COLUMNS = {
  required: ['side', 'quantity', 'price'],
  optional: ['id', 'confirm'],
  numbers: ['quantity', 'price'],
}

const order = (row) => [
  row.text('id'),
  row.word('side', ['buy', 'sell']),
  row.scaled('quantity', 0),
  row.scaled('price', 3),
]

/** What `pick` makes of each row, followed by the message that stopped the reading, if any. */
async function read(content, pick = order, file = FILE) {
  writeFileSync(FILE, content)
  const results = []
  try {
    for await (const row of readTable(file, COLUMNS)) results.push(pick(row))
  } catch (error) {
    if (error.name !== 'InputError') throw error
    results.push(error.message.replace(file, 'F'))
  }
  return results
}

const CLEAN = 'id,side,quantity,price\nPeña €,buy,1500,31.50\ns1,sell,20,-0.05\n'
const ORDERS = [
  ['Peña €', 'buy', 1500, 31500],
  ['s1', 'sell', 20, -50],
]
const SPANISH = CLEAN.replaceAll(',', ';').replaceAll('.', ',')
const utf16 = (text) => Buffer.from(text, 'utf16le')

t.test('a file reads the same however it was saved', async (t) => {
  const saved = {
    clean: CLEAN,
    'byte-order mark': `\ufeff${CLEAN}`,
    'UTF-16': utf16(`\ufeff${CLEAN}`),
    'UTF-16, big-endian': utf16(`\ufeff${CLEAN}`).swap16(),
    'UTF-16 with no mark': utf16(CLEAN),
    'Windows-1252': Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'),
    'semicolons and decimal commas': SPANISH,
    'thousands, told by a later price': SPANISH.replace('1500', '1.500'),
    'thousands in English': CLEAN.replace('1500', '"1,500"'),
    'thousands by a space': SPANISH.replace('1500', '1\u00a0500'),
    'currency format': SPANISH.replace('31,50', '31,50 €').replace('-0', '−0'),
    'quoted decimal commas': CLEAN.replace('31.50', '"31,50"'),
    tabs: CLEAN.replaceAll(',', '\t'),
    'tabs and quotes': CLEAN.replace(/[^,\n]+/g, '"$&"').replaceAll(',', '\t'),
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    CR: CLEAN.replaceAll('\n', '\r'),
    'no last line ending': CLEAN.trimEnd(),
    'Ctrl-Z': `${CLEAN}\x1a`,
    titles: `sep=;\nPrice, quantity and "side\n;;;\n${SPANISH}`,
    'empty rows': CLEAN.replaceAll('\n', '\n\n,,,\n  \n'),
    'trailing separators': CLEAN.replaceAll('\n', ',,\n'),
    spaces: CLEAN.replaceAll(',', ' , ').replace('s1', ' " s1" '),
    'letter case': CLEAN.replace('side', 'SIDE').replace('buy', 'Buy'),
    'Spanish words': CLEAN.replace('buy', 'COMPRA').replace('sell', 'venta'),
    'a column of notes': CLEAN.replace('price', 'price,Notes').replace('.50', '.50,"a,\n""b"""'),
  }
  for (const [name, content] of Object.entries(saved)) {
    t.strictSame(await read(content), ORDERS, name)
  }
})

t.test('an empty cell between tabs keeps its place beside a quoted one', async (t) => {
  t.strictSame(await read('side\tid\tquantity\tprice\n"buy"\t\t"1"\t2'), [['', 'buy', 1, 2000]])
})

t.test('numbers are exact, or undefined, or refused', async (t) => {
  const prices = (separator, ...cells) =>
    read(['price,side,quantity'.replaceAll(',', separator), ...cells].join('\n'), (row) =>
      row.scaled('price', 3),
    )
  const ambiguous = (line) => new RegExp(`^F, line ${line}, column price: "1.500" could be 1`)
  t.strictSame(await prices(',', '31.500', '031.500', '31.5', '+.5'), [31500, 31500, 31500, 500])
  t.strictSame(await prices(',', '31.5001', '9'.repeat(20)), [undefined, undefined])
  t.strictSame(await prices(';', '1.500', '2.25'), [1500, 2250])
  t.strictSame(await prices(';', '1.500', '1.002,25'), [1500000, 1002250])
  t.strictSame(await prices(';', '0,500', '1,500'), [500, 1500])
  t.strictSame(await prices(';', '30,125', '2'), [30125, 2000])
  t.strictSame(await prices(';', '3.140E+01', '3,1e1', '-5e-3'), [31400, 31000, -5])
  t.match(await prices(';', '2.25', '1,500'), [2250, /line 3, column price: "1,500" could be/])
  t.match(await prices(';', '1.500', '2'), [ambiguous(2)])
  t.match(await prices(';', '1.500', '2.25', '2,25'), [ambiguous(2)])
  t.match(await prices(',', '"1,500"'), [ambiguous(2)])
  t.match(await prices(',', '"2,25"', '1.500'), [2250, ambiguous(3)])
  for (const text of ['abc', '0x10', '1.2.3', '1 2', '-', '.', 'NaN', '12,34.5']) {
    t.strictSame(await prices(';', text), [`F, line 2, column price: "${text}" is not a number`])
  }
})

t.test('a quantity is thousands only if the file shows so', async (t) => {
  for (const [separator, quantity] of [
    [';', '1.500'],
    [';', '2,000'],
    [',', '2.000'],
    ['\t', '1.500'],
  ]) {
    const file = `side,quantity,price\nbuy,Q,30`.replaceAll(',', separator).replace('Q', quantity)
    t.match(await read(file), [`F, line 2, column quantity: "${quantity}" could be`])
  }
})

t.test('another code page is refused, and Windows-1252 is not', async (t) => {
  const idOf = (id) =>
    read(Buffer.from(`id,side,quantity,price\n${id},buy,1,1`, 'latin1'), (row) => row.text('id'))
  const others = {
    'Газпром in Windows-1251': '\xc3\xe0\xe7\xef\xf0\xee\xec',
    'ΔΕΠΑ in Windows-1253': '\xc4\xc5\xd0\xc1',
    'Doğalgaz in Windows-1254': 'Do\xf0algaz',
    'غاز in Windows-1256': '\xdb\xc7\xd2',
    'Łódź in Windows-1250': '\xa3\xf3d\x9f',
    '電力 in Shift JIS': '\x93d\x97\xcd',
    '中海 in GBK': '\xd6\xd0\xba\xa3',
    '가스 in EUC-KR': '\xb0\xa1\xbd\xba',
    'Peña in DOS': 'Pe\xa4a',
    'Alcalá in DOS': 'Alcal\xa0',
    'JÚCAR in DOS': 'J\xe9CAR',
    'Energía on a Macintosh': 'Energ\x92a',
    'Mérida on a Macintosh': 'M\x8erida',
  }
  for (const [name, bytes] of Object.entries(others)) {
    t.match(await idOf(bytes), [/^F, line 2, column id: .* save the file as UTF-8$/], name)
  }
  for (const id of ['Núñez', 'CONCEIÇÃO', 'Íñigo', 'Mª José 2º', 'Ørsted', 'Col·legi', 'Größe']) {
    t.strictSame(await idOf(id), [id])
  }
  t.strictSame(await idOf('L\x92Hospitalet\xa02'), ['L’Hospitalet 2'])
  t.match(await idOf('Pe\xc3\x83\xc2\xb1a'), [
    /"PeÃ±a" has letters that a change of encoding garbled/,
  ])
  t.match(await idOf('\xc3\xb1u,buy,1,1\n\xf1u'), ['ñu', /line 2 is in UTF-8 and line 3 is not/])
})

t.test('a word may have a fallback', async (t) => {
  const file = 'side,quantity,price,confirm\nbuy,1,1,SÍ\nbuy,1,1,si\nbuy,1,1'
  t.strictSame(await read(file, (row) => row.word('confirm', ['yes', 'no'], 'no')), [
    'yes',
    'yes',
    'no',
  ])
})

t.test('a fault is named with its place', async (t) => {
  const header = 'side,quantity,price\n'
  const faults = [
    ['', 'F is empty; it needs a header with the columns side, quantity, price'],
    [
      'buy,1,2',
      'F, line 1: expected a header with the columns side, quantity, price; found "buy,1,2"',
    ],
    ['Book\nside,qty,price', 'F, line 2: unknown column "qty"; did you mean "quantity"?'],
    ['side,quantity,price,confrim', 'F, line 1: unknown column "confrim"; did you mean "confirm"?'],
    [
      'side,quantity,price,tipo',
      'F, line 1: unknown column "tipo"; use one of: side, quantity, price, id, confirm',
    ],
    [`side,price\n${'buy,1\n'.repeat(99)}`, 'F, line 1: the header lacks the column quantity'],
    ['side\nbuy\n', 'F, line 1: the header lacks the columns quantity, price'],
    [
      'time,side,quantity,price\n',
      'F, line 1: unknown column "time"; use one of: side, quantity, price, id, confirm',
    ],
    ['side,quantity,price,Price', 'F, line 1: the column price appears twice'],
    [
      `buy,1,2\n${header}`,
      'F, line 1: this looks like a row, but the header is below it, on line 2',
    ],
    [
      `${header}buy,1,31,50`,
      `F, line 2, column 4: "50" is under no title; a number with a comma in it needs quotes`,
    ],
    [`${header}\nbuy,,2`, 'F, line 3, column quantity: a value is needed'],
    [`${header}sel,1,2`, 'F, line 2, column side: "sel" is not known; did you mean "sell"?'],
    [
      `${header}\x1b[2J,1,2`,
      'F, line 2, column side: "\\u001b[2J" is not known; use one of: buy, sell',
    ],
    [
      `${header}"buy,1,2\nsell,1,2`,
      'F, line 2, column side: a quotation mark is opened and not closed',
    ],
    [
      `${header}"${'buy,1,2\n'.repeat(9000)}"`,
      'F, line 2, column side: a quotation mark is opened and not closed',
    ],
    [
      `${header}b"uy,1,2`,
      'F, line 2, column side: a quotation mark is out of place; quote the whole cell, and double any inside',
    ],
    [`${header}${','.repeat(300_000)}`, 'F, line 2: the line is longer than 64 KiB'],
    [`${header}buy,1\0,2`, 'F, line 2: this is not text; save the file as UTF-8 text'],
    [
      `${header}buy,1.2E+11,2`,
      'F, line 2, column quantity: "1.2E+11" may have lost digits; write it with no exponent',
    ],
    [
      Buffer.from(`${header}\xc3\xb1\xf1`, 'latin1'),
      'F, line 2: the line mixes UTF-8 with another encoding; save it as UTF-8',
    ],
    ['PK\x03\x04', 'F is a damaged or incomplete workbook; save it again'],
  ]
  for (const [content, message] of faults) t.strictSame(await read(content), [message], message)
  t.strictSame(await read('', order, join(FOLDER, 'none')), [
    'cannot read F: there is no such file',
  ])
  t.strictSame(await read('', order, FOLDER), ['cannot read F: it is a folder'])
})

t.test('rows and line numbers survive the edges of the chunks read', async (t) => {
  // A row's length is odd, so the edges fall at every place in it, inside "ñ" and CRLF too.
  const count = 66_000
  const content = `id,side,quantity,price\r\n${'ñ,buy,1,23\r\n'.repeat(count)}"`
  let next = 2
  const results = await read(content, (row) => row.line === next++ && row.text('id') === 'ñ')
  t.equal(
    results.pop(),
    `F, line ${count + 2}, column id: a quotation mark is opened and not closed`,
  )
  t.equal(results.filter(Boolean).length, count)
})

t.test('the rows before a fault are delivered', async (t) => {
  t.match(await read(`${CLEAN}a"b\n`), [...ORDERS, /^F, line 4, column id: /])
})
