import { formatTable, printable } from '../table.js'

type Fields = Record<string, unknown>

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function cell(value: unknown): string {
  if (value === undefined || value === null) return ''
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  if (Array.isArray(value)) return value.map(cell).join(', ')
  return isFields(value) ? JSON.stringify(value) : String(value)
}

function table(rows: readonly Fields[]): string {
  const titles = [...new Set(rows.flatMap((row) => Object.keys(row)))]
  const cells = rows.map((row) => titles.map((title) => cell(row[title])))
  const columns = titles.map((title, at) => {
    const isNumeric = cells.every((row) => /^(-?\d+(\.\d+)?)?$/.test(row[at]))
    return { title: printable(title), align: isNumeric ? ('right' as const) : ('left' as const) }
  })
  return formatTable(columns, cells)
}

function flattened(fields: Fields, prefix = ''): [string, unknown][] {
  return Object.entries(fields).flatMap(([name, value]) =>
    isFields(value) ? flattened(value, `${prefix}${name}.`) : [[printable(prefix + name), value]],
  )
}

/** Any answer, for people: its single values one a line, and then each list as a table. */
export function formatAnswer(answer: Fields): string {
  const isPage = 'next' in answer && 'more' in answer
  const { next, more, ...contents } = answer
  const fields = flattened(isPage ? contents : answer)
  const lists = fields.filter(([, value]) => Array.isArray(value) && isFields(value[0]))
  const singles = fields.filter((field) => !lists.includes(field))
  const width = Math.max(0, ...singles.map(([name]) => name.length))
  const lines = singles.map(
    ([name, value]) => `${name.padEnd(width)}  ${printable(cell(value)) || 'none'}\n`,
  )
  const blocks = [
    lines.join(''),
    ...lists.map(
      ([name, rows]) => (fields.length > 1 ? `${name}:\n` : '') + table(rows as Fields[]),
    ),
    isPage && more ? `There is more: add --cursor ${cell(next)}\n` : '',
  ]
  return blocks.filter(Boolean).join('\n') || 'Done.\n'
}
