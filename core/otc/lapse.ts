import type { MarketState } from '../state.js'
import { takeStep } from './model.js'

/** At the close, whatever waits for an agent lapses. The CCP may answer until midnight. */
export function closeOtcSession(state: MarketState, product: string): void {
  for (const registration of state.otc.registrations.values()) {
    if (registration.product !== product || registration.awaiting === '') continue
    takeStep(
      state,
      registration,
      registration.status === 'pending' ? 'lapsed' : 'cancellation_lapsed',
    )
  }
}

export function endOtcDay(state: MarketState): void {
  const { registrations, records, senders } = state.otc
  for (const registration of registrations.values()) {
    const { status, step } = registration
    if (status === 'pending') takeStep(state, registration, 'lapsed')
    if (step === 'cancellation_requested' || step === 'awaiting_ccp') {
      takeStep(state, registration, 'cancellation_lapsed')
    }
  }
  for (const each of [registrations, records, senders]) each.clear()
}
