import type { Particulars } from '../../core/members/particulars.js'
import { type Content, type Markup, render, tag } from '../facturae/markup.js'
import { formatAmount } from '../facturae/wording.js'

/** A page loads nothing and runs nothing, whether it is served or opened from a file. */
const PAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'"

const STYLE = `
body { font: 14px/1.45 system-ui, sans-serif; color: #111; background: #fff;
  max-width: 50rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.6rem; margin: 0 0 1rem }
h2, dt, thead th { font-size: .8rem; font-weight: 600; color: #555; margin: 0 }
dl, .parties { display: flex; flex-wrap: wrap; gap: .75rem 2.5rem; margin: 0 0 1.5rem }
dd { margin: 0 }
.parties section { flex: 1 1 16rem }
table { width: 100%; border-collapse: collapse; margin-bottom: 1.5rem }
th, td { padding: .35rem .5rem; border-bottom: 1px solid #ddd; text-align: right;
  vertical-align: top; white-space: nowrap; font-variant-numeric: tabular-nums }
tr > :first-child { text-align: left; white-space: normal; padding-left: 0 }
tr { break-inside: avoid }
tfoot { display: table-row-group }
tfoot tr:last-child { font-weight: 700; border-top: 2px solid #111 }
@page { size: A4; margin: 18mm }
@media print { body { margin: 0; max-width: none; font-size: 10pt } }
`

/** As 1,234.50. */
export function euros(amount: Parameters<typeof formatAmount>[0]): string {
  return formatAmount(amount).replace(/\B(?=(\d{3})+\.)/g, ',')
}

export function facts(named: Record<string, string>): Markup {
  const pairs = Object.entries(named)
  return tag('dl', ...pairs.map(([name, value]) => tag('div', tag('dt', name), tag('dd', value))))
}

function party(role: string, company: Particulars): Markup {
  const { legalName, taxId, address, postCode, town, province, country } = company
  const lines = [`Tax id ${taxId}`, address, `${postCode} ${town}`, `${province}, ${country}`]
  const details = lines.map((line) => tag('div', line))
  return tag('section', tag('h2', role), tag('strong', legalName), details)
}

export function parties(byRole: Record<string, Particulars>): Markup {
  const sections = Object.entries(byRole).map(([role, company]) => party(role, company))
  return tag('div class="parties"', sections)
}

/** Each total stands under the last column. */
export function table(columns: string[], rows: string[][], totals: Record<string, string>): Markup {
  const row = (cell: string, texts: string[]): Markup =>
    tag('tr', ...texts.map((text) => tag(cell, text)))
  const footer = Object.entries(totals).map(([name, amount]) =>
    tag('tr', tag(`td colspan="${columns.length - 1}"`, name), tag('td', euros(amount))),
  )
  const body = rows.map((cells) => row('td', cells))
  return tag('table', tag('thead', row('th', columns)), tag('tbody', body), tag('tfoot', footer))
}

/** A whole page in one file. */
export function page(title: string, ...content: Content[]): string {
  const markup =
    '<meta charset="utf-8"><meta name="viewport" content="width=device-width">' +
    `<meta http-equiv="Content-Security-Policy" content="${PAGE_POLICY}"><style>${STYLE}</style>`
  const head = tag('head', { markup }, tag('title', title))
  const html = tag('html lang="en"', head, tag('body', tag('h1', title), content))
  return `<!doctype html>\n${render(html)}\n`
}
