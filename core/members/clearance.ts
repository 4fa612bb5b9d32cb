import type { Product } from '../products/product.js'
import type { Refusal } from '../refusals.js'
import type { Warning } from '../risk/warnings.js'
import type { MarketState } from '../state.js'
import type { Side } from '../units.js'
import type { Agent } from './agent.js'
import { checkEntitlement } from './entitlement.js'

/**
 * What is known of an agent in the product of its latest order. Finding it out reads a dozen
 * scattered objects, and trading changes none of them, so it holds until `state.revision` rises.
 */
export interface Clearance {
  product: string
  revision: number
  /** False until the check has been passed. */
  mayBuy: boolean
  maySell: boolean
  /** The agent's own limits for the product's family. */
  warning: Warning | undefined
}

export function noClearance(): Clearance {
  return { product: '', revision: 0, mayBuy: false, maySell: false, warning: undefined }
}

export function clearanceOf({ revision }: MarketState, agent: Agent, product: Product): Clearance {
  const { clearance } = agent
  if (clearance.revision !== revision || clearance.product !== product.code) {
    clearance.product = product.code
    clearance.revision = revision
    clearance.mayBuy = clearance.maySell = false
    clearance.warning = agent.warnings.today.get(product.family)
  }
  return clearance
}

/** `checkEntitlement`, unless the agent has passed it already. */
export function checkCleared(
  state: MarketState,
  agent: Agent,
  product: Product,
  side: Side,
): Refusal | undefined {
  const clearance = clearanceOf(state, agent, product)
  if (side === 'buy' ? clearance.mayBuy : clearance.maySell) return undefined
  const refusal = checkEntitlement(state, agent, product, side)
  if (side === 'buy') clearance.mayBuy = refusal === undefined
  else clearance.maySell = refusal === undefined
  return refusal
}
