const DECIMAL = /^-?\d+\.\d+$/
const NUMBER = /^-?[1-9]\d*(\.\d+)?$/
const WORDS = /^(buy|sell|new|modify|cancel|simple|aon|iceberg|spot|cash|full|true|ESP|PVB)$/

const joined = (table, separator = ',') =>
  table
    .map((row) => row.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)))
    .map((row) => `${row.join(separator)}\n`)
    .join('')

const decimalComma = (cell) => (DECIMAL.test(cell) ? cell.replace('.', ',') : cell)
const dayFirst = (cell) => cell.replace(/^(\d{4})-(\d\d)-(\d\d)/, '$3/$2/$1')
const noSeconds = (cell) => cell.replace(/ 0?(\d+:\d\d):00$/, ' $1')
const spanishWord = (cell) => ({ buy: 'Compra', sell: 'VENTA', true: 'Sí' })[cell] ?? cell
const swapCase = (cell) => (/[a-z]/.test(cell) ? cell.toUpperCase() : cell.toLowerCase())

/** The rows of a table, header first, in each form in which people save it: all mean the same. */
export function savedForms(table) {
  const [header, ...rows] = table
  const changed = (change) => [
    header,
    ...rows.map((row) => row.map((cell, at) => change(cell, header[at]))),
  ]
  const grouped = (mark) => (cell, column) =>
    NUMBER.test(cell) && column !== 'postCode'
      ? decimalComma(cell).replace(/(?<!,\d*)\B(?=(\d{3})+\b)/g, mark)
      : decimalComma(cell)
  const clean = joined(table)
  const spanish = changed((cell, column) =>
    spanishWord(noSeconds(dayFirst(grouped('.')(cell, column)))),
  )
  return {
    clean,
    'byte-order mark': `\ufeff${clean}`,
    'UTF-16 with tabs': Buffer.from(`\ufeff${joined(table, '\t')}`, 'utf16le'),
    'Windows-1252': Buffer.from(clean, 'latin1'),
    'decomposed accents': clean.normalize('NFD'),
    semicolons: joined(table, ';'),
    'sep=;': `sep=;\r\n${joined(changed(decimalComma), ';')}`,
    'quoted decimal commas': joined(changed(decimalComma)),
    'thousands by a no-break space': joined(changed(grouped('\u00a0')), ';'),
    CR: clean.replaceAll('\n', '\r'),
    'a title': `Informe de enero\nExportado el 12/01/2027\n\n${clean}`,
    'empty rows and trailing separators': clean.replaceAll('\n', ',,\n\n,,,\n'),
    spaces: joined(table.map((row) => row.map((cell) => ` ${cell}\u00a0`))),
    'no-break spaces within cells': clean.replaceAll(' ', '\u00a0'),
    'letter case': joined([
      header.map(swapCase),
      ...changed((cell) => (WORDS.test(cell) ? swapCase(cell) : cell)).slice(1),
    ]),
    'Spanish Excel': Buffer.from(joined(spanish, ';').replaceAll('\n', '\r\n'), 'latin1'),
  }
}

/** For CSV that quotes nothing. */
export function tableOf(text) {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','))
}
