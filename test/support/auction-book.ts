import { parseScaled } from '../../core/units.js'

/** Orders from texts such as `sell 150 @ 29.00 aon`, named b1, b2… and s1, s2… in time order. */
export function auctionBook(...texts) {
  const counts = { buy: 0, sell: 0 }
  return texts.map((text) => {
    const [side, quantity, , price, orderType = 'simple'] = text.split(' ')
    const id = `${side[0]}${++counts[side]}`
    return { id, side, open: Number(quantity), price: parseScaled(price, 3), orderType }
  })
}
