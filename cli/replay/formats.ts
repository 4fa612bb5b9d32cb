import type { Result } from '../../proto/replay/results.js'
import { printable } from '../table.js'

export interface Format {
  /** Goes above the first line. */
  readonly heading: string
  line(result: Result): string
}

export const JSON_LINES: Format = { heading: '', line: (result) => `${JSON.stringify(result)}\n` }

/** The widths are fixed, since each line is printed before the next is known. */
export const TABLE: Format = {
  heading: tableLine(['Time', 'Event', 'Product', 'MWh/day', '€/MWh', 'Details']),
  line: (result) =>
    tableLine([
      `${result.time.slice(0, 10)} ${result.time.slice(11, 19)}`,
      result.event,
      result.product,
      'quantity' in result ? String(result.quantity) : '',
      'price' in result ? result.price : '',
      details(result),
    ]),
}

function tableLine([time, event, product, quantity, price, rest]: readonly string[]): string {
  const left = `${time.padEnd(19)}  ${event.padEnd(8)}  ${product.padEnd(15)}`
  return `${printable(`${left}  ${quantity.padStart(7)}  ${price.padStart(7)}  ${rest}`).trimEnd()}\n`
}

function details(result: Result): string {
  switch (result.event) {
    case 'auction':
      return ''
    case 'prices': {
      const { reference, last, max, min, volume, spread } = result
      return Object.entries({ reference, last, max, min })
        .flatMap(([name, price]) => (price === null ? [] : `${name} ${price}`))
        .concat(`volume ${volume} MWh`, spread === null ? [] : `spread ${spread}%`)
        .join(', ')
    }
    case 'trade':
      return `${result.buy} buys from ${result.sell}`
    case 'rejected':
      return `${result.id} (line ${result.line}) ${result.reason}: ${result.message}`
    case 'removed':
      return `${result.id} ${result.reason}`
    case 'resting':
      return `${result.id} to ${result.side}`
  }
}
