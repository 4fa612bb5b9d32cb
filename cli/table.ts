export interface Column {
  readonly title: string
  readonly align?: 'left' | 'right'
}

/** Shows control characters as escapes, so that a user's text cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  )
}

/** Lays rows out under their titles, for people. */
export function formatTable(
  columns: readonly Column[],
  rows: readonly (readonly string[])[],
): string {
  const lines = [columns.map(({ title }) => title), ...rows.map((row) => row.map(printable))]
  const widths = columns.map((_, index) =>
    lines.reduce((widest, line) => Math.max(widest, line[index].length), 0),
  )
  const pad = (cell: string, index: number): string =>
    columns[index].align === 'right' ? cell.padStart(widths[index]) : cell.padEnd(widths[index])
  return lines.map((line) => `${line.map(pad).join('  ').trimEnd()}\n`).join('')
}
