import { readDigits } from './bytes.js'
import { isKnownTag, layoutOf, type Layout, type Member } from './dictionary.js'
import type { FieldTable } from './field-table.js'
import { hasFormat } from './formats.js'
import type { FixMessage } from './message.js'
import * as Tag from './tags.js'
import { violation, type Violation } from './violations.js'

/** Walks a message's fields once, in order. */
class Validator {
  private index = 0
  /** Numbers each message and group entry, so that members' marks never need clearing. */
  private scopes = 0

  check(table: FieldTable, layout: Layout): Violation | undefined {
    const scope = ++this.scopes
    let section = 0
    this.index = 0
    while (this.index < table.count) {
      const tag = table.tags[this.index]
      const member = layout.member(tag)
      if (member === undefined) return stranger(tag, layout)
      if (member.section < section) return violation('misplacedTag', tag)
      section = member.section
      const fault = this.checkField(table, member, scope)
      if (fault !== undefined) return fault
    }
    return firstMissing(layout, scope)
  }

  private checkField(table: FieldTable, member: Member, scope: number): Violation | undefined {
    const { tag, field, group } = member
    const { bytes } = table
    const start = table.starts[this.index]
    const end = table.ends[this.index++]
    if (member.seenIn === scope) return violation('repeatedTag', tag)
    member.seenIn = scope
    if (start === end) return violation('emptyValue', tag)
    if (!hasFormat(field.format, bytes, start, end)) return violation('wrongFormat', tag)
    if (field.isEnumerated && !field.allows(bytes, start, end)) return violation('wrongValue', tag)
    return group && this.checkGroup(table, tag, group, readDigits(bytes, start, end))
  }

  private checkGroup(
    table: FieldTable,
    countTag: number,
    layout: Layout,
    stated: number,
  ): Violation | undefined {
    let entries = 0
    for (; table.tags[this.index] === layout.delimiter; entries++) {
      const fault = this.checkEntry(table, layout)
      if (fault !== undefined) return fault
    }
    if (entries === stated) return undefined
    const next = table.tags[this.index]
    return layout.member(next)
      ? violation('misplacedInGroup', next)
      : violation('wrongGroupCount', countTag)
  }

  /** Every message ends with a CheckSum, which is in no group, so an entry always ends. */
  private checkEntry(table: FieldTable, layout: Layout): Violation | undefined {
    const scope = ++this.scopes
    let member = layout.member(layout.delimiter)
    while (member !== undefined) {
      const fault = this.checkField(table, member, scope)
      if (fault !== undefined) return fault
      const tag = table.tags[this.index]
      member = tag === layout.delimiter ? undefined : layout.member(tag)
    }
    return firstMissing(layout, scope)
  }
}

function stranger(tag: number, layout: Layout): Violation {
  if (!isKnownTag(tag)) return violation('invalidTag', tag)
  return violation(layout.covers(tag) ? 'misplacedInGroup' : 'foreignTag', tag)
}

function firstMissing({ required }: Layout, scope: number): Violation | undefined {
  for (const member of required) {
    if (member.seenIn !== scope) return violation('missingTag', member.tag)
  }
  return undefined
}

const validator = new Validator()

/** The first way in which the message breaks FIX 4.4 with the venue's custom tags, if it does. */
export function validate(message: FixMessage): Violation | undefined {
  const layout = layoutOf(message.type)
  if (layout === undefined) return violation('invalidType', Tag.MsgType)
  return validator.check(message.table, layout)
}
