import type { JSX } from 'preact'
import { curvePath, FRAME, layOut, toX, toY } from '../../proto/auction/plot.js'
import { formatPrice, type WhatIf } from '../../proto/auction/what-if.js'
import { figure } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { word } from '../parts/words.js'

const { left, right, top, bottom } = FRAME

/** The figure that `cierzo auction --plot` draws, in the page's colours and language. */
export function Curves({ of: { orders, result } }: { of: WhatIf }): JSX.Element {
  const { curves, axes, offScale } = layOut(orders, result)
  const classes = curves.map(
    ({ side, beforeExclusions }) => `curve ${side} ${beforeExclusions ? 'offered' : ''}`,
  )
  const [x, y] = [toX(axes, result.quantity), toY(axes, result.price ?? 0)]
  return (
    <svg
      class="curves"
      viewBox="0 50 900 500"
      role="img"
      aria-label={t('Purchase and sales curves', 'Curvas de compra y de venta')}
    >
      <clipPath id="curves-frame">
        <rect x={left} y={top - 2} width={right - left} height={bottom - top + 4} />
      </clipPath>
      {axes.price.marks.map((price) => (
        <g transform={`translate(${left} ${toY(axes, price)})`}>
          <path class="rule" d={`M0 0H${right - left}`} />
          <text x={-8} y={4} text-anchor="end">
            {figure(formatPrice(price))}
          </text>
        </g>
      ))}
      {axes.quantity.marks.map((quantity) => (
        <g transform={`translate(${toX(axes, quantity)} ${bottom})`}>
          <path class="rule" d={`M0 0V${top - bottom}`} />
          <text y={20} text-anchor="middle">
            {figure(quantity)}
          </text>
        </g>
      ))}
      <text x={(left + right) / 2} y={bottom + 44} text-anchor="middle">
        {t('Cumulative quantity', 'Cantidad acumulada')}
      </text>
      <text transform={`translate(22 ${(top + bottom) / 2}) rotate(-90)`} text-anchor="middle">
        {t('Price', 'Precio')}
        {offScale && t(' (some orders lie beyond the scale)', ' (hay ofertas fuera de la escala)')}
      </text>
      {curves.map((curve, index) => (
        <>
          <path class={classes[index]} d={curvePath(curve, axes)} clip-path="url(#curves-frame)" />
          <g transform={`translate(${left + [0, 120, 240, 500][index]} 72)`}>
            <path class={classes[index]} d="M0 0h26" />
            <text x={32} y={5}>
              {word(curve.side)}
              {curve.beforeExclusions && t(', with excluded AONs', ', con las AON excluidas')}
            </text>
          </g>
        </>
      ))}
      {result.price !== undefined && (
        <>
          <path class="crossing" d={`M${left} ${y}H${x}V${bottom}`} />
          <circle cx={x} cy={y} r={5} />
        </>
      )}
    </svg>
  )
}
