// The names that users write in their files, and in their dashboards.
import { readFileSync } from 'node:fs'
import { z } from 'zod'
import { configFile } from '../../cli/config.js'
import { BOOK_COLUMNS } from '../../proto/auction/book-rows.js'
import { ORDER_COLUMNS } from '../../proto/replay/order-file.js'

function* sections(schema, path) {
  if (schema.items) yield* sections(schema.items, `${path}[]`)
  if (!schema.properties) return
  yield [path, Object.keys(schema.properties)]
  for (const [name, part] of Object.entries(schema.properties)) {
    yield* sections(part, `${path} ${name}`)
  }
}

const columns = ({ required, optional }) => [...required, ...optional.map((name) => `${name}?`)]

export function files() {
  const settings = z.toJSONSchema(configFile, { io: 'input', unrepresentable: 'any' })
  const metrics = readFileSync('gateway/metrics/prometheus.ts', 'utf8').match(/(?<=')cierzo_\w+/g)
  return new Map([
    ...sections(settings, 'settings'),
    ['an auction book takes', columns(BOOK_COLUMNS)],
    ['an order file takes', columns(ORDER_COLUMNS)],
    ['metrics', metrics],
  ])
}
