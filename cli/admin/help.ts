// The examples in `--help`. Each is made from its route's, which a test holds to the route's schema.
import { fieldsOf } from '../../gateway/api/input.js'
import type { Route } from '../../gateway/api/route.js'
import { rowSchema } from '../../gateway/api/upload/read-upload.js'
import { examples } from '../commands/help.js'
import { flagOf, type Input } from './flags.js'

function forShell(value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value)
  return /^[\w.:@/+-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`
}

/** The route's example, as arguments. */
export function exampleArguments(route: Route): string[] {
  return Object.keys(route.input.shape).flatMap((name) => {
    const value = route.example[name]
    if (value === undefined || value === null) return []
    if (route.imports && name === 'rows') return ['rows.csv']
    return [value].flat().flatMap((item) => [flagOf(name), forShell(item)])
  })
}

/** The example of a route that imports, as a file's lines. */
export function exampleTable({ example }: Route): string[] {
  const rows = example.rows as Input[]
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))]
  const cell = (value: unknown): string => {
    const text = [value ?? ''].flat().join('|')
    return /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
  }
  const lines = [columns, ...rows.map((row) => columns.map((column) => cell(row[column])))]
  return lines.map((cells) => cells.join(','))
}

function exampleLine(route: Route): string {
  return `cierzo admin ${[route.command, ...exampleArguments(route)].join(' ')}`
}

function columnsHelp(route: Route): string[] {
  const row = rowSchema(route)
  const columns = [...fieldsOf(row)].map(([name, { description }]) => {
    const notes = [description, row.required?.includes(name) && 'required'].filter(Boolean)
    return `  ${name.padEnd(22)} ${notes.join('; ')}`.trimEnd()
  })
  const sample = exampleTable(route).map((line) => `  ${line}`)
  return ['', 'where rows.csv holds:', ...sample, '', 'Columns:', ...columns]
}

export function routeHelp(route: Route): string {
  const { roles, method, path } = route
  return [
    `\nOpen to: ${roles === 'public' ? 'anyone' : roles.join(', ')}. It calls ${method} ${path}.`,
    examples(exampleLine(route)),
    ...(route.imports ? columnsHelp(route) : []),
  ].join('\n')
}

/** For a word that several commands share, such as `members`. */
export function groupHelp(routes: readonly Route[]): string {
  return examples(...routes.map(exampleLine))
}
