/** XML or HTML that is ready to write. A plain string is always text, and is escaped. */
export interface Markup {
  readonly markup: string
}

export type Content = Markup | string | number | false | undefined | readonly Content[]

/** XML 1.0 has no way to write these. */
const UNWRITABLE = /(?![\n\t])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu
/** Some parsers take the two Unicode separators for line feeds, which would break a signature. */
const SPECIAL = /[&<>"\u2028\u2029]/g
const ENTITIES: Record<string, string | undefined> = { '&': 'amp', '<': 'lt', '>': 'gt' }

export function render(content: Content): string {
  if (content === false || content === undefined) return ''
  if (typeof content === 'object') {
    return 'markup' in content ? content.markup : content.map(render).join('')
  }
  return String(content)
    .replace(UNWRITABLE, '\uFFFD')
    .replace(SPECIAL, (special) => `&${ENTITIES[special] ?? `#${special.charCodeAt(0)}`};`)
}

/** `opening` is a name with any attributes, and never holds a user's text. */
export function tag(opening: string, ...content: Content[]): Markup {
  return { markup: `<${opening}>${render(content)}</${opening.split(' ')[0]}>` }
}

/** An element for each field, in order. One that is `false` or undefined is left out. */
export function elements(fields: Record<string, Content>): Markup[] {
  const given = Object.entries(fields).filter(([, value]) => value !== false && value !== undefined)
  return given.map(([name, value]) => tag(name, value))
}

/** The schema counts characters, not UTF-16 units. */
export function clip(text: string, most: number): string {
  const characters = [...text]
  return characters.length <= most ? text : `${characters.slice(0, most - 1).join('')}…`
}
