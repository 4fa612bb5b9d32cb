import { NOT_A_VALUE } from '../../core/units.js'
import type { Day, Instant, Price, Quantity } from '../../core/units.js'
import { Byte, readDigits, spells } from './bytes.js'
import type { Layout } from './dictionary.js'
import type { FieldTable } from './field-table.js'
import { readDate, readScaled, readTimestamp } from './formats.js'

const MAX_NAME_BYTES = 64

/** Names met lately, by hash. A collision only costs a new string. */
const names = new Array<string>(4096).fill('')

/** Typed access to the fields of a message or of a group's entry. Text is latin1, byte for byte. */
export abstract class Fields {
  constructor(readonly table: FieldTable) {}

  /** The field's index in the table, or -1. */
  protected abstract indexOf(tag: number): number

  protected abstract layout(): Layout | undefined

  has(tag: number): boolean {
    return this.indexOf(tag) >= 0
  }

  hasAny(tags: readonly number[]): boolean {
    return tags.some((tag) => this.indexOf(tag) >= 0)
  }

  /** Empty if the field is absent. */
  text(tag: number): string {
    const index = this.indexOf(tag)
    const { bytes, starts, ends } = this.table
    return index < 0 ? '' : bytes.toString('latin1', starts[index], ends[index])
  }

  /** Like `text`, for values that recur, such as products: it seldom makes a new string. */
  name(tag: number): string {
    const index = this.indexOf(tag)
    if (index < 0) return ''
    const { bytes } = this.table
    const start = this.table.starts[index]
    const end = this.table.ends[index]
    if (end - start > MAX_NAME_BYTES) return this.text(tag)
    let hash = 0
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + bytes[at]) | 0
    const slot = hash & (names.length - 1)
    const known = names[slot]
    if (known.length === end - start && spells(bytes, start, known)) return known
    return (names[slot] = this.text(tag))
  }

  /** Whether the field is present with exactly this value. */
  is(tag: number, value: string): boolean {
    const index = this.indexOf(tag)
    const { bytes, starts, ends } = this.table
    if (index < 0 || ends[index] - starts[index] !== value.length) return false
    return spells(bytes, starts[index], value)
  }

  /** The value's first character; empty if the field is absent. */
  char(tag: number): string {
    const index = this.indexOf(tag)
    return index < 0 ? '' : String.fromCharCode(this.table.bytes[this.table.starts[index]])
  }

  /** Whether the field is present and `Y`. */
  flag(tag: number): boolean {
    const index = this.indexOf(tag)
    return index >= 0 && this.table.bytes[this.table.starts[index]] === Byte.YES
  }

  /** A whole number from 0 up; -1 if the field is absent or anything else. */
  count(tag: number): number {
    const index = this.indexOf(tag)
    const { bytes, starts, ends } = this.table
    const value = index < 0 ? -1 : readDigits(bytes, starts[index], ends[index])
    return value > Number.MAX_SAFE_INTEGER ? -1 : value
  }

  /** NOT_A_VALUE if absent, or not a whole number of thousandths. */
  price(tag: number): Price {
    return this.scaled(tag, 3)
  }

  /** NOT_A_VALUE if absent, or not a whole number. */
  quantity(tag: number): Quantity {
    return this.scaled(tag, 0)
  }

  /** NaN if absent or malformed. */
  date(tag: number): Day {
    const index = this.indexOf(tag)
    const { bytes, starts, ends } = this.table
    return index < 0 ? NaN : readDate(bytes, starts[index], ends[index])
  }

  /** NaN if absent or malformed. */
  timestamp(tag: number): Instant {
    const index = this.indexOf(tag)
    const { bytes, starts, ends } = this.table
    return index < 0 ? NaN : readTimestamp(bytes, starts[index], ends[index])
  }

  /** The entries of the repeating group that `countTag` counts, in a message that is valid. */
  group(countTag: number): Fields[] {
    const layout = this.layout()?.member(countTag)?.group
    const index = this.indexOf(countTag)
    return layout === undefined || index < 0 ? [] : entriesAt(this.table, index + 1, layout)
  }

  private scaled(tag: number, places: number): number {
    const index = this.indexOf(tag)
    const { bytes, starts, ends } = this.table
    return index < 0 ? NOT_A_VALUE : readScaled(bytes, starts[index], ends[index], places)
  }
}

class GroupEntry extends Fields {
  /** The index after the entry's last field. */
  readonly end: number

  constructor(
    table: FieldTable,
    private readonly start: number,
    private readonly entryLayout: Layout,
  ) {
    super(table)
    let index = start
    do {
      const nested = entryLayout.member(table.tags[index++])?.group
      if (nested) index = entriesAt(table, index, nested).at(-1)?.end ?? index
    } while (table.tags[index] !== entryLayout.delimiter && entryLayout.member(table.tags[index]))
    this.end = index
  }

  protected indexOf(tag: number): number {
    for (let index = this.start; index < this.end; index++) {
      if (this.table.tags[index] === tag) return index
    }
    return -1
  }

  protected layout(): Layout {
    return this.entryLayout
  }
}

function entriesAt(table: FieldTable, start: number, layout: Layout): GroupEntry[] {
  const entries: GroupEntry[] = []
  for (let index = start; table.tags[index] === layout.delimiter;) {
    const entry = new GroupEntry(table, index, layout)
    entries.push(entry)
    index = entry.end
  }
  return entries
}
