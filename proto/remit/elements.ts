// The parts that Table 1's contracts, orders and trades share.
import { formatPrice, type Price, type Quantity } from '../../core/units.js'

/** `content` is markup, or text that is known to need no escaping. */
export function element(name: string, content: string | number): string {
  return `<${name}>${content}</${name}>`
}

const NOT_IN_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

/** For what a user wrote. A character that XML cannot hold becomes U+FFFD. */
export function textElement(name: string, text: string): string {
  const legal = text.replace(NOT_IN_XML, '\uFFFD')
  return element(
    name,
    legal.replace(/[&<>\r]/g, (character) => `&#${character.charCodeAt(0)};`),
  )
}

export function marketPlace(mic: string): string {
  return element('organisedMarketPlaceIdentifier', element('mic', mic))
}

export function priceDetails(price: Price): string {
  const currency = element('priceCurrency', 'EUR')
  return element('priceDetails', element('price', formatPrice(price)) + currency)
}

export function dailyQuantity(name: string, quantity: Quantity): string {
  return element(name, element('value', quantity) + element('unit', 'MWh/d'))
}
