import { formatDay } from '../../core/calendar/days.js'
import type { Product } from '../../core/products/product.js'
import type { RemitSettings } from '../../core/settings.js'
import { element, marketPlace, textElement } from './elements.js'
import { contractId } from './identifiers.js'

const CONTRACT_TYPES: Record<Product['segment'], string> = {
  spot: 'FW',
  futures: 'FU',
  auctions: 'AU',
}

/** On the delivery point's own clock, so it is the same in summer and winter. */
const GAS_DAY_STARTS = '06:00:00'

export function contract(product: Product, { mic, areas }: RemitSettings): string {
  const profile =
    element('loadDeliveryStartTime', GAS_DAY_STARTS) +
    element('loadDeliveryEndTime', GAS_DAY_STARTS)
  const fields = [
    element('contractId', contractId(product)),
    textElement('contractName', product.code),
    element('contractType', product.auction === undefined ? CONTRACT_TYPES[product.segment] : 'AU'),
    element('energyCommodity', 'NG'),
    element('settlementMethod', 'P'),
    marketPlace(mic),
    element('deliveryPointOrZone', areas[product.area]),
    element('deliveryStartDate', formatDay(product.firstDelivery)),
    // The last gas day ends on the morning of the next date.
    element('deliveryEndDate', formatDay(product.lastDelivery + 1)),
    element('loadType', 'GD'),
    element('deliveryProfile', profile),
  ]
  return element('contract', fields.join(''))
}
