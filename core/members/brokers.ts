// Brokers, and the mandates under which they register agents' OTC trades (Futures §3).
import { notify } from '../operations/messages.js'
import { type Actor, Denial, deny } from '../operations/operation.js'
import type { MarketState } from '../state.js'
import { findMember } from './lookup.js'
import type { Broker } from './register.js'

/** Admits a broker, or restates one, which keeps its mandates. With no logins it cannot act. */
export function setBroker(
  { register: { brokers } }: MarketState,
  { broker, legalName, logins }: Omit<Broker, 'mandates'>,
): Broker | Denial {
  for (const other of brokers.values()) {
    const shared = logins.find((login) => other.logins.includes(login))
    if (other.broker === broker || shared === undefined) continue
    return deny('conflict', `The login ${shared} belongs to ${other.broker}.`, { field: 'logins' })
  }
  const record = { broker, legalName, logins, mandates: brokers.get(broker)?.mandates ?? [] }
  brokers.set(broker, record)
  return record
}

export function setMandate(
  state: MarketState,
  input: { readonly agent: string; readonly broker: string; readonly mandated: boolean },
  by: Actor,
): { mandated: boolean } | Denial {
  const agent = findMember(state, input.agent, by)
  if (agent instanceof Denial) return agent
  const broker = state.register.brokers.get(input.broker)
  if (broker === undefined) {
    return deny('not_found', `There is no broker ${input.broker}.`, { field: 'broker' })
  }
  const { mandated } = input
  const others = broker.mandates.filter((name) => name !== agent.name)
  broker.mandates = mandated ? [...others, agent.name] : others
  const may = mandated ? 'may now' : 'may no longer'
  notify(state, agent, `The broker ${broker.broker} ${may} register your OTC trades.`)
  return { mandated }
}
