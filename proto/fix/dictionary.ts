import { DATA_LENGTHS, FIELDS, GROUPS, HEADER, MESSAGES, TRAILER } from './generated/table.js'
import type { Format } from './generated/table.js'
import { CUSTOM_FIELDS } from './tags.js'

/** Every known tag is below this. */
export const TAG_LIMIT = Math.max(...CUSTOM_FIELDS.map(({ tag }) => tag)) + 1

/** What a tag's value may be. */
export class Field {
  readonly isEnumerated: boolean
  /** Most enumerations are of single characters, which need no string to be checked. */
  private readonly characters: Uint8Array | undefined
  private readonly words: ReadonlySet<string> | undefined

  constructor(
    readonly format: Format,
    values?: string,
  ) {
    this.isEnumerated = values !== undefined
    this.words = values === undefined ? undefined : new Set(values.split(' '))
    this.characters = this.words && new Uint8Array(256)
    for (const word of this.words ?? []) {
      if (this.characters && word.length === 1) this.characters[word.charCodeAt(0)] = 1
    }
  }

  /** Whether an enumerated field lists this value, or each value of a list. */
  allows(bytes: Buffer, start: number, end: number): boolean {
    if (end - start === 1) return this.characters?.[bytes[start]] === 1
    const text = bytes.toString('latin1', start, end)
    const values = this.format === 'list' ? text.split(' ') : [text]
    return values.every((value) => this.words?.has(value))
  }
}

const fields = new Map<number, Field>([
  ...FIELDS.map(([tag, format, values]) => [tag, new Field(format, values)] as const),
  ...CUSTOM_FIELDS.map(({ tag, format }) => [tag, new Field(format)] as const),
])

export function isKnownTag(tag: number): boolean {
  return fields.has(tag)
}

/** For a data field, the tag that gives its length; otherwise 0. */
export const LENGTH_TAGS = new Uint16Array(TAG_LIMIT)
for (const [tag, lengthTag] of DATA_LENGTHS) LENGTH_TAGS[tag] = lengthTag

/** A field's place in a message or in a group's entry. */
export interface Member {
  readonly tag: number
  readonly field: Field
  readonly required: boolean
  /** 0 in the header, 1 in the body, 2 in the trailer. */
  readonly section: number
  /** If the field counts a repeating group, the layout of each entry. */
  readonly group: Layout | undefined
  /** The validator's note of the message or entry in which it last met the field. */
  seenIn: number
}

/** The fields of one message type, or of one repeating group's entries. */
export class Layout {
  readonly required: readonly Member[]
  /** The tag that opens each entry of a group. */
  readonly delimiter: number
  private readonly members: readonly Member[]
  private readonly positions: Uint16Array

  constructor(sections: readonly string[]) {
    this.members = sections.flatMap((text, section) =>
      text.split(' ').flatMap((word) => (word === '' ? [] : [parseMember(word, section)])),
    )
    this.required = this.members.filter((member) => member.required)
    this.delimiter = this.members[0].tag
    this.positions = new Uint16Array(Math.max(...this.members.map(({ tag }) => tag)) + 1)
    this.members.forEach(({ tag }, index) => (this.positions[tag] = index + 1))
  }

  member(tag: number): Member | undefined {
    const position = tag > 0 && tag < this.positions.length ? this.positions[tag] : 0
    return position === 0 ? undefined : this.members[position - 1]
  }

  /** Whether the tag belongs here, or in a group within. */
  covers(tag: number): boolean {
    return this.member(tag) !== undefined || this.members.some(({ group }) => group?.covers(tag))
  }
}

function parseMember(word: string, section: number): Member {
  const tag = parseInt(word)
  const field = fields.get(tag)
  if (field === undefined) throw new Error(`The FIX table has no tag ${word}`)
  const groupNumber = word.split(':').at(1)
  const group = groupNumber === undefined ? undefined : new Layout([GROUPS[Number(groupNumber)]])
  return { tag, field, required: word.includes('!'), section, group, seenIn: 0 }
}

const bodies = new Map(MESSAGES)
const layouts = new Map<string, Layout>()

/** The layout of a MsgType, built when first needed; `undefined` if FIX 4.4 has no such type. */
export function layoutOf(type: string): Layout | undefined {
  return layouts.get(type) ?? buildLayout(type)
}

function buildLayout(type: string): Layout | undefined {
  const body = bodies.get(type)
  if (body === undefined) return undefined
  const custom = CUSTOM_FIELDS.filter(({ messages }) => messages.includes(type))
  const layout = new Layout([HEADER, [body, ...custom.map(({ tag }) => tag)].join(' '), TRAILER])
  layouts.set(type, layout)
  return layout
}
