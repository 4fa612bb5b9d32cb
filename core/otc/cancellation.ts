// Futures §6.2.3.
import { cancelTrade } from '../corrections/cancel-trade.js'
import { hasMandate } from '../members/entitlement.js'
import { type Actor, actsFor, Denial, deny } from '../operations/operation.js'
import type { MarketState } from '../state.js'
import { otherParty, type Registration, takeStep } from './model.js'
import { findRegistration } from './registration.js'

interface Named {
  readonly id: string
}

/** Asks to cancel a confirmed trade, or agrees to. A pending one ends at once. */
export function cancelOtcTrade(
  state: MarketState,
  { id }: Named,
  by: Actor,
): Registration | Denial {
  const registration = findRegistration(state, id, by)
  if (registration instanceof Denial) return registration
  const { status, step, awaiting, buyer, seller } = registration
  if (status === 'cancelled') return deny('conflict', `${id} is already cancelled.`)
  if (status === 'pending') {
    const isSender = actsFor(by, otherParty(registration, awaiting))
    return takeStep(state, registration, isSender ? 'withdrawn' : 'refused')
  }
  if (step === 'awaiting_ccp') return deny('conflict', `Cancelling ${id} waits for the CCP.`)
  const listing = state.listings.get(registration.product)
  if (listing === undefined || listing.phase === 'FIN') {
    return deny('closed', `The session has closed, so ${id} can no longer be cancelled.`)
  }
  const speaksFor = (agent: string): boolean => actsFor(by, agent) || hasMandate(state, by, agent)
  const missing = (awaiting === '' ? [buyer, seller] : [awaiting]).filter(
    (each) => !speaksFor(each),
  )
  if (missing.length === 0) {
    if (listing.product.segment === 'futures') return takeStep(state, registration, 'awaiting_ccp')
    return undo(state, registration)
  }
  if (by.role !== 'agent') return deny('not_authorised', `You have no mandate from ${missing[0]}.`)
  if (awaiting !== '') return deny('conflict', `Cancelling ${id} waits for ${awaiting}.`)
  return takeStep(state, registration, 'cancellation_requested', missing[0])
}

/** Says no to what is awaited: a pending trade, or the cancellation of a confirmed one. */
export function refuseOtcTrade(
  state: MarketState,
  { id }: Named,
  by: Actor,
): Registration | Denial {
  const registration = findRegistration(state, id, by)
  if (registration instanceof Denial) return registration
  const { awaiting, status } = registration
  if (awaiting === '') return deny('conflict', `${id} waits for no agent's answer.`)
  if (!actsFor(by, awaiting)) return deny('not_authorised', `${id} waits for ${awaiting}.`)
  return takeStep(state, registration, status === 'pending' ? 'refused' : 'cancellation_refused')
}

/** The CCP's word, which the operator may enter for it. */
export function decideOtcCancellation(
  state: MarketState,
  { id, viable }: Named & { readonly viable: boolean },
  by: Actor,
): Registration | Denial {
  if (by.role !== 'ccp' && by.role !== 'operator') {
    return deny('not_authorised', 'Only the CCP can say whether a cancellation is viable.')
  }
  const registration = findRegistration(state, id, by)
  if (registration instanceof Denial) return registration
  if (registration.step !== 'awaiting_ccp')
    return deny('conflict', `${id} does not wait for the CCP.`)
  return viable ? undo(state, registration) : takeStep(state, registration, 'cancellation_refused')
}

function undo(state: MarketState, registration: Registration): Registration | Denial {
  const record = state.otc.records.get(registration.id)
  if (record === undefined) return deny('conflict', `${registration.id} is not confirmed.`)
  return cancelTrade(state, record, 'Cancelled at the request of its parties.') ?? registration
}
