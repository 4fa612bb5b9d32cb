import { t } from '../frame/preferences.js'
import { figures, markup, prose, text } from '../parts/columns.js'
import type { Column } from '../parts/table.js'
import { word } from '../parts/words.js'

export interface Bid {
  readonly id: string
  readonly side: string
  readonly aon: boolean
  readonly price: string | null
  readonly quantity: number
}

export type Outcome = Bid & { readonly filled: number; readonly reason: string }

const SPANISH_REASONS: readonly (readonly [RegExp, string])[] = [
  [/^filled$/, 'casada por completo'],
  [/^unmatched$/, 'no casada'],
  [/^its limit is below the price$/, 'su límite es inferior al precio'],
  [/^its limit is above the price$/, 'su límite es superior al precio'],
  [
    /^pro rata: orders for (\d+) at this price share (\d+)$/,
    'prorrata: ofertas por $1 a este precio se reparten $2',
  ],
  [/^takes the last of the volume$/, 'recibe el resto del volumen'],
  [/^orders ranked ahead took the volume$/, 'las ofertas con prioridad agotaron el volumen'],
]

function why(reason: string): string {
  if (reason === 'excluded') {
    return t(
      'excluded: an AON trades whole or not at all',
      'excluida: una AON casa entera o no casa',
    )
  }
  const spanish = SPANISH_REASONS.find(([pattern]) => pattern.test(reason))
  return t(reason, spanish ? reason.replace(spanish[0], spanish[1]) : reason)
}

export function bidColumns(): Column<Bid>[] {
  return [
    text(t('Order', 'Oferta'), (bid) => bid.id),
    markup(t('Side', 'Sentido'), (bid) => <span class={bid.side}>{word(bid.side)}</span>),
    text(t('Type', 'Tipo'), (bid) => word(bid.aon ? 'aon' : 'simple')),
    figures(t('Limit', 'Límite'), (bid) => bid.price),
    figures(t('Quantity', 'Cantidad'), (bid) => bid.quantity),
  ]
}

export function outcomeColumns(): Column<Outcome>[] {
  return [
    ...bidColumns(),
    figures(t('Filled', 'Casado'), (bid) => bid.filled),
    prose(t('Why', 'Motivo'), (bid) => why(bid.reason)),
  ]
}
