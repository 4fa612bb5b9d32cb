import type { OperationCommand, PerformedEvent } from '../../core/operations/command.js'

/** A random close needs no hiding here: it is no operation, and is journaled only as it happens. */
const SECRET_FIELD = /password|secret|token|hash/i
/** An import may have many thousands of rows. The journal keeps them all. */
const MOST_ITEMS = 20

function shown(value: unknown): unknown {
  if (Array.isArray(value)) {
    const rest = value.length - MOST_ITEMS
    return [...value.slice(0, MOST_ITEMS).map(shown), ...(rest > 0 ? [`and ${rest} more`] : [])]
  }
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [
      key,
      SECRET_FIELD.test(key) ? 'withheld' : shown(field),
    ]),
  )
}

/** An operation as the audit trail shows it: short, and without its secrets. */
export function forAudit(
  { name, by, input }: OperationCommand,
  event: PerformedEvent,
): { command: OperationCommand; event: PerformedEvent } {
  return {
    command: { type: 'operation', name, by, input: shown(input) },
    event: event.denial ? event : { ...event, output: {} },
  }
}
