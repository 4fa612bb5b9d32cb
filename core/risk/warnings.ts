// The limits that an agent sets for itself, against its own typing errors (Rules §4.3.5.1).
import type { OrderCommand } from '../commands.js'
import { type Actor, Denial, deny } from '../operations/operation.js'
import { traitsOf } from '../order-types.js'
import { type Refusal, refuse } from '../refusals.js'
import type { MarketState } from '../state.js'
import { type Day, formatPrice, type Price, type Quantity } from '../units.js'
import { findMember } from '../members/lookup.js'

/** For the products of one family. A price at either bound is warned of; the quantity is not. */
export interface Warning {
  readonly family: string
  readonly lowPrice?: Price | undefined
  readonly highPrice?: Price | undefined
  readonly maxQuantity?: Quantity | undefined
}

/** Both by family. */
export interface Warnings {
  today: ReadonlyMap<string, Warning>
  /** Never changed in place, so that midnight can make it today's. */
  tomorrow: ReadonlyMap<string, Warning>
}

export function noWarnings(): Warnings {
  return { today: new Map(), tomorrow: new Map() }
}

export function checkOwnWarnings(
  warning: Warning | undefined,
  command: OrderCommand,
  open: Quantity,
): Refusal | undefined {
  if (command.confirmed || warning === undefined) return undefined
  const breach = breachOf(warning, command, open)
  if (breach === undefined) return undefined
  return refuse('needs_confirmation', `${breach}. Send it again confirmed.`)
}

function breachOf(
  { lowPrice = -Infinity, highPrice = Infinity, maxQuantity = Infinity }: Warning,
  { orderType, price }: OrderCommand,
  open: Quantity,
): string | undefined {
  if (open > maxQuantity) return `The quantity is above your own limit, ${maxQuantity} MWh/day`
  if (!traitsOf(orderType).hasPrice) return undefined
  if (price <= lowPrice) return `The price is not above your own limit, ${formatPrice(lowPrice)}`
  if (price >= highPrice) return `The price is not below your own limit, ${formatPrice(highPrice)}`
  return undefined
}

/** Replaces the family's limits from tomorrow. With none given, it removes them. */
export function setWarning(
  state: MarketState,
  { agent: name, ...warning }: Warning & { readonly agent: string },
  by: Actor,
): { effective: Day } | Denial {
  const agent = findMember(state, name, by)
  if (agent instanceof Denial) return agent
  const { family, lowPrice, highPrice, maxQuantity } = warning
  if (!state.settings.families.some((known) => known.name === family)) {
    return deny('not_found', `There is no product family ${family}.`, { field: 'family' })
  }
  if ((lowPrice ?? -Infinity) >= (highPrice ?? Infinity)) {
    return deny('bad_request', 'highPrice must be above lowPrice.', { field: 'highPrice' })
  }
  const tomorrow = new Map(agent.warnings.tomorrow)
  if ((lowPrice ?? highPrice ?? maxQuantity) === undefined) tomorrow.delete(family)
  else tomorrow.set(family, warning)
  agent.warnings.tomorrow = tomorrow
  return { effective: state.day + 1 }
}
