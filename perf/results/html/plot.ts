import { formatTime } from '../units.js'
import { type Axis, logAxis } from './axes.js'
import { type Content, type Markup, markup } from './markup.js'

export interface Point {
  readonly x: number
  readonly nanoseconds: number
  /** Carries its curve's shape. */
  readonly marked: boolean
  /** Is not joined to the point before, because nothing was measured between them. */
  readonly afterGap?: boolean
}

export interface Curve {
  readonly name: string
  readonly points: readonly Point[]
}

export interface Plot {
  readonly title: string
  readonly x: Axis
  readonly curves: readonly Curve[]
}

const WIDTH = 560
const [LEFT, RIGHT, TOP, BOTTOM] = [62, 528, 36, 256]
const LEGEND_TOP = BOTTOM + 58
const LINE_HEIGHT = 19
const LETTER_WIDTH = 7

/** A curve differs from the others by its dashes and its shape as well as by its colour. */
const DASHES = ['none', '7 4', '2 3', '10 3 2 3', '4 4', '14 4']
const SHAPES = [
  'm-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0',
  'm-3.2-3.2h6.4v6.4h-6.4z',
  'm0-4.5l4.3 8h-8.6z',
  'm0-4.6l4.6 4.6l-4.6 4.6l-4.6-4.6z',
  'm0 4.5l4.3-8h-8.6z',
  'm-1.3-4.5h2.6v3.2h3.2v2.6h-3.2v3.2h-2.6v-3.2h-3.2v-2.6h3.2z',
]

/** Draws latency upwards, on a logarithmic scale. Footnotes are lines of text under the legend. */
export function drawPlot(
  { title, x, curves }: Plot,
  style?: Markup,
  footnotes: string[] = [],
): Markup {
  const latency = (point: Point): number => Math.max(1, point.nanoseconds)
  const y = logAxis(
    'Latency',
    curves.flatMap(({ points }) => points.map(latency)),
    formatTime,
  )
  const place = (point: Point): Markup => markup`${across(x, point.x)} ${up(y, latency(point))}`
  const legend = drawLegend(curves)
  const footnoteAt = (line: number): number => legend.bottom + (line + 1) * LINE_HEIGHT + 4
  const height = footnoteAt(footnotes.length) - 10
  const description = `${title}. Latency of ${curves.map(({ name }) => name).join('; ')}.`
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" role="img" aria-label="${description}">
${style && markup`<style>${style}</style>`}<rect class="paper" width="${WIDTH}" height="${height}"/>
<text class="title" x="8" y="18">${shorten(title, 68)}</text>
${drawGrid(x, y)}
${curves.map(({ points }, index) =>
  drawCurve(
    index,
    points.map((point, at) => markup`${at === 0 || point.afterGap ? 'M' : 'L'}${place(point)}`),
    points.filter(({ marked }) => marked).map(place),
  ),
)}
${legend.content}
${footnotes.map((line, at) => markup`<text x="8" y="${footnoteAt(at)}">${shorten(line, 84)}</text>`)}
</svg>`
}

function drawGrid(x: Axis, y: Axis): Content {
  return [
    x.ticks.map(({ value, label }) => {
      const at = across(x, value)
      return markup`<path class="grid" d="M${at} ${TOP}V${BOTTOM}"/><text x="${at}" y="${BOTTOM + 17}" text-anchor="middle">${label}</text>`
    }),
    y.ticks.map(({ value, label }) => {
      const at = up(y, value)
      return markup`<path class="grid" d="M${LEFT} ${at}H${RIGHT}"/><text x="${LEFT - 8}" y="${at + 4}" text-anchor="end">${label}</text>`
    }),
    markup`<text x="${(LEFT + RIGHT) / 2}" y="${BOTTOM + 35}" text-anchor="middle">${x.title}</text>`,
  ]
}

function drawCurve(index: number, path: Content, marks: Markup[]): Markup {
  const look = index % SHAPES.length
  const shape = SHAPES[(index + Math.floor(index / SHAPES.length)) % SHAPES.length]
  return markup`<g class="s${look}"><path class="curve" stroke-dasharray="${DASHES[look]}" d="${path}"/><path class="mark" d="${marks.map((mark) => markup`M${mark}${shape}`)}"/></g>\n`
}

function drawLegend(curves: readonly Curve[]): { content: Content; bottom: number } {
  let [x, y] = [LEFT, LEGEND_TOP]
  const content = curves.map((curve, index) => {
    const name = shorten(curve.name, 64)
    const width = 40 + name.length * LETTER_WIDTH
    if (x > LEFT && x + width > WIDTH) [x, y] = [LEFT, y + LINE_HEIGHT]
    const sample = drawCurve(index, markup`M${x} ${y - 4}h34`, [markup`${x + 17} ${y - 4}`])
    const entry = markup`${sample}<text class="name" x="${x + 40}" y="${y}">${name}</text>`
    x += width + 12
    return entry
  })
  return { content, bottom: y }
}

function across(axis: Axis, value: number): number {
  return LEFT + axis.position(value) * (RIGHT - LEFT)
}

function up(axis: Axis, value: number): number {
  return BOTTOM - axis.position(value) * (BOTTOM - TOP)
}

function shorten(text: string, most: number): string {
  const letters = [...text]
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : text
}
