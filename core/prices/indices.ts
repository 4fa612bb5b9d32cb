import type { Area } from '../products/families.js'
import { hasSession } from '../products/listing.js'
import type { Product } from '../products/product.js'
import type { MarketState } from '../state.js'
import { INDEX_NAMES, type IndexEvent, type IndexName } from './events.js'
import { meanPrice } from './rounding.js'

const AREAS: Readonly<Record<IndexName, Area>> = { 'GNL-ES': 'TVB', 'AVB-ES': 'AVB' }

/** A within-day or day-ahead product of a listed family, which an auction's own product is not. */
export function isDailySpot({ settings }: Readonly<MarketState>, product: Product): boolean {
  const family = settings.families.find(({ name }) => name === product.family)
  return family?.segment === 'spot' && family.delivery === 'day' && product.book
}

/** Publishes each index of today's gas day whose sessions are over, if it is new (Spot §7). */
export function publishIndices(state: MarketState): void {
  for (const index of INDEX_NAMES) publishIndex(state, index)
}

function publishIndex(state: MarketState, index: IndexName): void {
  const { day, prices, calendars } = state
  const area = AREAS[index]
  const sessions = [...state.listings.values()].filter(
    ({ product }) =>
      product.area === area && isDailySpot(state, product) && hasSession(product, day, calendars),
  )
  const delivering = sessions.filter(({ product }) => product.firstDelivery === day)
  const awaited = delivering.length > 0 ? delivering : sessions
  if (awaited.length === 0 || awaited.some(({ figures }) => !figures.published)) return

  const sum = { value: 0n, weight: 0n }
  for (const session of prices.dailySessions.values()) {
    if (session.area !== area || session.gasDay !== day) continue
    sum.value += session.value
    sum.weight += session.weight
  }
  const latest = prices.indices.get(index)
  const earlier = latest?.published.day === day ? latest.published : undefined
  const previous = (earlier ? latest?.previous : latest?.published.price) ?? null
  const [price, volume] = [meanPrice(sum) ?? previous, Number(sum.weight)]
  if (earlier?.price === price && earlier.volume === volume) return
  const revision = (earlier?.revision ?? 0) + 1
  const published: IndexEvent = { type: 'index', index, day, price, volume, revision }
  prices.indices.set(index, { published, previous })
  for (const { figures } of delivering) figures.index = published
  state.report.publish(published)
}
