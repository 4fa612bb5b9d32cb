/** Text that is already HTML or SVG. Any other text is escaped on its way into a template. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | undefined | readonly Content[]

export function markup(template: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(template.reduce((text, part, at) => text + render(contents[at - 1]) + part))
}

/** The first `textColumns` are aligned left, and the others, which hold figures, right. */
export function table(titles: string[], rows: Content[][], textColumns = 1): Markup | undefined {
  if (rows.length === 0) return undefined
  const align = (column: number): string => (column < textColumns ? 'text' : 'number')
  const head = titles.map((title, at) => markup`<th scope="col" class="${align(at)}">${title}</th>`)
  const cell = (content: Content, at: number): Markup =>
    markup`<td class="${align(at)}">${content}</td>`
  const body = rows.map((cells) => markup`<tr>${cells.map(cell)}</tr>\n`)
  return markup`<div class="table"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`
}

function render(content: Content): string {
  if (content === undefined) return ''
  if (content instanceof Markup) return content.text
  if (typeof content === 'number') return String(Math.round(content * 10) / 10)
  if (typeof content !== 'string') return content.map(render).join('')
  // XML admits no control character, even as a reference.
  return content
    .replace(/[\p{Cc}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
}
