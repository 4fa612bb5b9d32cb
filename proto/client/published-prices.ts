import type { LastPriceSource } from '../../core/prices/events.js'
import { writePrices } from '../prices.js'
import type * as Wire from '../wire/generated/messages.js'
import { readDay, readOptionalPrice } from './read.js'
import type * as Api from './types.js'

interface Edition {
  readonly day: string
  readonly revision: number
}

/** Says whether it is new: each logon repeats what has been published. */
function keep<Item extends Edition>(kept: Map<string, Item>, key: string, item: Item): boolean {
  const known = kept.get(key)
  kept.set(key, item)
  return known?.day !== item.day || known.revision !== item.revision
}

/** The latest publication of each product and index. */
export class PublishedPrices {
  readonly prices = new Map<string, Api.SessionPrices>()
  readonly indices = new Map<string, Api.PriceIndex>()

  newPrices({ prices, products }: Wire.ServerMessage): Api.SessionPrices[] {
    return (prices ? [prices] : (products?.prices ?? []))
      .map(readPrices)
      .filter((one) => keep(this.prices, one.product, one))
  }

  newIndices({ index, products }: Wire.ServerMessage): Api.PriceIndex[] {
    return (index ? [index] : (products?.indices ?? []))
      .map(readIndex)
      .filter((one) => keep(this.indices, one.index, one))
  }
}

function readIndex({ index, day, price, volume, revision }: Wire.PriceIndex): Api.PriceIndex {
  return { index, day: readDay(day), price: readOptionalPrice(price), volume, revision }
}

/** A field at its default is not the message's own, so spreading it would lose a volume of 0. */
function readPrices(prices: Wire.SessionPrices): Api.SessionPrices {
  const { volume, auctionVolume } = prices
  const lastSource = (prices.lastSource || null) as LastPriceSource | null
  return writePrices({ ...prices, volume, auctionVolume, lastSource })
}
