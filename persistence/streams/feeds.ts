import { type FeedEvent, goesToCcp } from '../../core/feeds/recipients.js'
import type { Area } from '../../core/products/families.js'
import type { Product } from '../../core/products/product.js'
import type { Day } from '../../core/units.js'
import type { Delivery } from '../../proto/reports/movement.js'
import { AREA_CODES, decoderOf } from '../format/codes.js'
import type { Stream, Streams } from './streams.js'

export const CCP_FEED = 'ccp'
/** Every Spot trade and cancellation. */
export const SPOT = 'spot'

/** Those of one area. A position here is the sequence number that its Technical Manager sees. */
export function areaFeed(area: Area): string {
  return `${SPOT}/${area}`
}

/** Those delivered on one day, each stamped with its position in the area's feed. */
export function deliveryStream(area: Area, day: Day): string {
  return `${areaFeed(area)}/${day}`
}

const DAYS = 2 ** 16
const areaOf = decoderOf('area', AREA_CODES)

/** The other streams' stamp. An entry outlives its product's listing, so it carries the terms. */
function stampOf({ area, firstDelivery, lastDelivery }: Delivery): number {
  return (AREA_CODES[area] * DAYS + firstDelivery) * DAYS + lastDelivery
}

export function deliveryIn(stamp: number): Delivery {
  const area = areaOf(Math.floor(stamp / DAYS / DAYS))
  return { area, firstDelivery: Math.floor(stamp / DAYS) % DAYS, lastDelivery: stamp % DAYS }
}

/** Numbers what the CCP and the Technical Managers must hear, in the batch that makes it happen. */
export class FeedStreams {
  private readonly ccp: Stream

  constructor(private readonly streams: Streams) {
    this.ccp = streams.get(CCP_FEED)
  }

  /** Refers to the event that is being recorded. */
  append(event: FeedEvent, product: Product): void {
    const stamp = stampOf(product)
    if (goesToCcp(event, product)) this.ccp.appendEvent(stamp)
    if (product.segment !== 'spot' || event.type === 'prices') return
    this.streams.get(SPOT).appendEvent(stamp)
    const sequence = this.streams.get(areaFeed(product.area)).appendEvent(stamp)
    for (let day = product.firstDelivery; day <= product.lastDelivery; day++) {
      this.streams.get(deliveryStream(product.area, day)).appendEvent(sequence)
    }
  }
}
