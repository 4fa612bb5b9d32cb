/** A number written exactly, which a spreadsheet should take as a number. */
export class Figure {
  constructor(readonly digits: string) {}
}

export type Cell = string | number | Figure | null | undefined

/** Without it, Excel takes UTF-8 for the system's own code page. */
const BYTE_ORDER_MARK = '\ufeff'
/** What a spreadsheet might run. The apostrophe is among them so that guarding can be undone. */
const NEEDS_GUARD = /^(?:\s*[=+\-@＝＋－＠]|['\t\r\n])/
/** A Spanish spreadsheet splits at semicolons, whatever the quotes, and so starts a cell there. */
const HIDDEN_CELL = /([;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠]|')/g
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/

function written(cell: Cell): string {
  if (typeof cell !== 'string') return cell instanceof Figure ? cell.digits : String(cell ?? '')
  const text = (NEEDS_GUARD.test(cell) ? "'" : '') + cell.replace(HIDDEN_CELL, "$1'")
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** RFC 4180. */
export function csvLine(cells: readonly Cell[]): string {
  return `${cells.map(written).join(',')}\r\n`
}

export function csvHeader(columns: readonly string[]): string {
  return BYTE_ORDER_MARK + csvLine(columns)
}
