// The Spanish of proto/auction/price-explanation.ts.
import { formatPrice, type WhatIf } from '../../proto/auction/what-if.js'
import { figure } from '../frame/format.js'
import { language } from '../frame/preferences.js'

type Result = WhatIf['result']
type Basis = NonNullable<Result['basis']>
type Bounds = Extract<Basis, { step: 'bounds' }>

const SIDES = { buy: 'compra', sell: 'venta' }

function euros(price: number): string {
  return figure(formatPrice(price))
}

function bound({ price, order, matched }: Bounds['lower']): string {
  const extreme = (order.side === 'sell') === matched ? 'más alta' : 'más baja'
  return `${euros(price)}, la ${SIDES[order.side]} ${extreme} ${matched ? 'casada' : 'sin casar'} (oferta ${order.id})`
}

function betweenBounds({ lower, upper }: Bounds, price: number): string {
  if (lower.price === upper.price && lower.order.side === upper.order.side) {
    return `Las curvas se cruzan en ${euros(price)}, donde solo hace falta parte de la cantidad de ${SIDES[lower.order.side]}. Ese precio marginal se aplica a todas las ofertas casadas.`
  }
  const rounded = 2 * price === lower.price + upper.price ? '' : ', redondeado al alza al tick'
  const choice =
    lower.price === upper.price
      ? 'Ambos límites coinciden'
      : `${euros(price)} es el punto medio${rounded}`
  return `No puede ser inferior a ${bound(lower)}, ni superior a ${bound(upper)}. ${choice}.`
}

function omipStep({ step, candidates, imbalance }: Exclude<Basis, Bounds>): string {
  const least = `El menor desequilibrio entre demanda y oferta es ${figure(Math.abs(imbalance))}`
  const interval = `${least}, entre ${euros(candidates.low)} y ${euros(candidates.high)}.`
  const surplus =
    imbalance > 0 ? 'demanda, así que se toma el mayor' : 'oferta, así que se toma el menor'
  return {
    volume: '',
    lowest: 'Este método toma el menor.',
    highest: 'Este método toma el mayor.',
    imbalance: `${least}, y solo se da en ${euros(candidates.low)}.`,
    surplus: `${interval} Sobra ${surplus} de esos precios.`,
    reference: `${interval} Se toma el precio de referencia, que está en ese intervalo.`,
    nearest: `${interval} El precio de referencia queda fuera, así que se toma el extremo más cercano.`,
    middle: `${interval} Sin precio de referencia, se toma el punto medio, redondeado al alza al tick.`,
  }[step]
}

function whyThatPrice({ price, basis, quantity, excluded }: Result): string {
  if (price === undefined || basis === undefined) {
    return `${excluded.length > 0 ? 'Sin las AON excluidas, ninguna' : 'Ninguna'} compra alcanza el precio de una venta.`
  }
  if (basis.step === 'bounds') return betweenBounds(basis, price)
  const { low, high } = basis.mostVolume
  const where =
    basis.step === 'volume'
      ? `solo a ${euros(price)}`
      : `a cualquier precio de ${euros(low)} a ${euros(high)}`
  return `Lo máximo que puede casarse es ${figure(quantity)}, ${where}. ${omipStep(basis)}`
}

/** Why the auction has that price, and why each AON was excluded, in the page's language. */
export function explain({ result, explanation }: WhatIf): readonly string[] {
  if (language.value === 'en') return explanation
  const exclusions = result.excluded.map(
    ({ order, volume, wouldFill }) =>
      `Oferta ${order.id} (${SIDES[order.side]} de ${figure(order.open)} a ${euros(order.price)}): las curvas se cruzaban en un volumen de ${figure(volume)}, que solo tomaba ${figure(wouldFill)} de ella.`,
  )
  return [whyThatPrice(result), ...exclusions]
}
