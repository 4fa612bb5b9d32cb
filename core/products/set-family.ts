import { amend } from '../amendments.js'
import { type ProductFamily, SEGMENT_DEFAULTS } from './families.js'
import { familyFaults } from './family-faults.js'
import type { MarketState } from '../state.js'
import { type Denial, deny } from '../operations/operation.js'

const MOST_FAMILIES = 64

type FamilyChange = Pick<ProductFamily, 'name'> & Partial<ProductFamily>

/** Adds a family, or changes one. Its products list from the next day; listed ones keep their terms. */
export function setFamily(state: MarketState, change: FamilyChange): ProductFamily | Denial {
  const { families } = state.settings
  const existing = families.find(({ name }) => name === change.name)
  if (existing === undefined && families.length >= MOST_FAMILIES) {
    return deny('conflict', `A market has at most ${MOST_FAMILIES} families.`)
  }
  const known = { ...existing, ...change }
  const { segment, delivery, tradesFrom, tradesUntil } = known
  const missing = (field: string): Denial =>
    deny('bad_request', `${field}: the new family ${change.name} needs it`, { field })
  if (segment === undefined) return missing('segment')
  if (delivery === undefined) return missing('delivery')
  if (tradesFrom === undefined) return missing('tradesFrom')
  if (tradesUntil === undefined) return missing('tradesUntil')
  const family = { ...SEGMENT_DEFAULTS[segment], ...known, delivery, tradesFrom, tradesUntil }
  const fault = familyFaults(family).at(0)
  if (fault) {
    return deny('bad_request', `${fault.setting}: ${fault.message}`, { field: fault.setting })
  }
  amend(state, { kind: 'family', family })
  return family
}
