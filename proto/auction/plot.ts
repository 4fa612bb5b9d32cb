import type { AuctionResult } from '../../core/auction/model.js'
import { formatPrice, type Price, type Quantity, type Side } from '../../core/units.js'
import { priceAxis, roundAxis, type Axis } from './axes.js'
import type { BookOrder } from './book-file.js'
import { aggregateCurve, type CurveStep } from './curves.js'
import { headline } from './price-explanation.js'

const WIDTH = 900
const HEIGHT = 560
export const FRAME = { left: 96, right: 850, top: 100, bottom: 496 }
const SIDES = ['buy', 'sell'] as const
/** Blue and orange stay apart for colour-blind readers. */
const COLOURS = { buy: '#1565c0', sell: '#d95f02' }
const INK = '#222'

interface Curve {
  readonly side: Side
  readonly steps: readonly CurveStep[]
  /** Whether this is the curve as it was offered, before AONs were excluded from it. */
  readonly beforeExclusions: boolean
}

interface Axes {
  readonly quantity: Axis
  readonly price: Axis
}

/** Draws both curves and their crossing as an SVG document. It holds numbers, but no user's text. */
export function plotAuction(
  orders: readonly BookOrder[],
  result: AuctionResult<BookOrder>,
): string {
  const { curves, axes, offScale } = layOut(orders, result)
  const { left, right, top, bottom } = FRAME
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" font-family="sans-serif" font-size="13" fill="${INK}">`,
    `<title>Auction curves: ${headline(result)}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    `<clipPath id="auction-frame"><rect x="${left}" y="${top - 2}" width="${right - left}" height="${bottom - top + 4}"/></clipPath>`,
    `<text x="${left}" y="34" font-size="20" font-weight="bold">${headline(result)}</text>`,
    ...curves.map(legendEntry),
    ...grid(axes, offScale),
    ...curves.map((curve) => drawCurve(curve, axes)),
    ...(result.price === undefined ? [] : crossing(result.quantity, result.price, axes)),
    '</svg>\n',
  ].join('\n')
}

/** The curves and their scales. `offScale` tells that some prices lie beyond the price axis. */
export function layOut(
  orders: readonly BookOrder[],
  result: AuctionResult<BookOrder>,
): { curves: Curve[]; axes: Axes; offScale: boolean } {
  const curves = curvesOf(orders, result)
  const prices = curves.flatMap(({ steps }) => steps.map(({ price }) => price))
  const longest = Math.max(...curves.map(({ steps }) => steps.at(-1)?.total ?? 0))
  const axes = { quantity: roundAxis(0, longest * 1.02, 1), price: priceAxis(prices, result.price) }
  const offScale = prices.some((price) => Math.abs(axes.price.fraction(price) - 0.5) > 0.5)
  return { curves, axes, offScale }
}

function curvesOf(orders: readonly BookOrder[], { excluded }: AuctionResult<BookOrder>): Curve[] {
  const gone = new Set(excluded.map(({ order }) => order))
  const kept = orders.filter((order) => !gone.has(order))
  const shifted = SIDES.filter((side) => excluded.some(({ order }) => order.side === side))
  return [
    ...SIDES.map((side) => ({ side, steps: aggregateCurve(kept, side), beforeExclusions: false })),
    ...shifted.map((side) => ({
      side,
      steps: aggregateCurve(orders, side),
      beforeExclusions: true,
    })),
  ]
}

export function toX({ quantity }: Axes, value: Quantity): number {
  return Math.round(FRAME.left + quantity.fraction(value) * (FRAME.right - FRAME.left))
}

export function toY({ price }: Axes, value: Price): number {
  const fraction = Math.min(1.1, Math.max(-0.1, price.fraction(value)))
  return Math.round(FRAME.bottom - fraction * (FRAME.bottom - FRAME.top))
}

function stroke({ side, beforeExclusions }: Curve): string {
  const line = beforeExclusions ? 'stroke-width="1.5" stroke-dasharray="6 4"' : 'stroke-width="2.5"'
  return `fill="none" stroke="${COLOURS[side]}" ${line}`
}

function legendEntry(curve: Curve, index: number): string {
  const x = FRAME.left + [0, 100, 200, 450][index]
  const name = curve.side === 'buy' ? 'Buys' : 'Sells'
  const label = curve.beforeExclusions ? `${name} with the excluded AONs` : name
  return `<path d="M${x} 60h26" ${stroke(curve)}/><text x="${x + 32}" y="64">${label}</text>`
}

function grid(axes: Axes, offScale: boolean): string[] {
  const { left, right, top, bottom } = FRAME
  const priceTitle = offScale ? 'Price (some orders lie beyond the scale)' : 'Price'
  return [
    ...axes.price.marks.flatMap((price) => [
      `<path d="M${left} ${toY(axes, price)}H${right}" stroke="#e4e4e4"/>`,
      `<text x="${left - 8}" y="${toY(axes, price) + 4}" text-anchor="end">${formatPrice(price)}</text>`,
    ]),
    ...axes.quantity.marks.flatMap((quantity) => [
      `<path d="M${toX(axes, quantity)} ${top}V${bottom}" stroke="#e4e4e4"/>`,
      `<text x="${toX(axes, quantity)}" y="${bottom + 20}" text-anchor="middle">${quantity}</text>`,
    ]),
    `<text x="${(left + right) / 2}" y="${bottom + 46}" text-anchor="middle">Cumulative quantity</text>`,
    `<text transform="translate(22 ${(top + bottom) / 2}) rotate(-90)" text-anchor="middle">${priceTitle}</text>`,
  ]
}

function drawCurve(curve: Curve, axes: Axes): string {
  if (curve.steps.length === 0) return ''
  return `<path d="${curvePath(curve, axes)}" ${stroke(curve)} clip-path="url(#auction-frame)"/>`
}

/** Steps that fall on one pixel are drawn once, so the file stays small however large the book. */
export function curvePath(curve: Curve, axes: Axes): string {
  if (curve.steps.length === 0) return ''
  let [x, y] = [FRAME.left, toY(axes, curve.steps[0].price)]
  let path = `M${x} ${y}`
  for (const { price, total } of curve.steps) {
    const [nextX, nextY] = [toX(axes, total), toY(axes, price)]
    if (nextY !== y) path += `V${(y = nextY)}`
    if (nextX !== x) path += `H${(x = nextX)}`
  }
  // Past its last order a side offers no more at any price, so its curve ends in a vertical.
  return `${path}V${curve.side === 'buy' ? HEIGHT : 0}`
}

function crossing(quantity: Quantity, price: Price, axes: Axes): string[] {
  const [x, y] = [toX(axes, quantity), toY(axes, price)]
  return [
    `<path d="M${FRAME.left} ${y}H${x}M${x} ${FRAME.top - 4}V${FRAME.bottom}" fill="none" stroke="${INK}" stroke-dasharray="2 3"/>`,
    `<circle cx="${x}" cy="${y}" r="5" stroke="#fff" stroke-width="1.5"/>`,
    `<text x="${x}" y="${FRAME.top - 9}" text-anchor="middle" font-weight="bold">${quantity} at ${formatPrice(price)}</text>`,
  ]
}
