import type { Instant } from '../../../core/units.js'
import { formatTimestamp } from '../../../proto/fix/formats.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'

const FREE_TEXT = 99

/** What FIX 4.4 has no field for goes in InstrAttribValue, as `name=value`. */
export function writeAttributes(writer: FixWriter, values: Record<string, string | number>): void {
  const attributes = Object.entries(values)
  if (attributes.length > 0) writer.integer(Tag.NoInstrAttrib, attributes.length)
  for (const [name, value] of attributes) {
    writer.integer(Tag.InstrAttribType, FREE_TEXT).text(Tag.InstrAttribValue, `${name}=${value}`)
  }
}

export function phaseEndAttribute(endsAt: Instant | undefined): Record<string, string> {
  return endsAt === undefined ? {} : { phaseEnd: formatTimestamp(endsAt) }
}
