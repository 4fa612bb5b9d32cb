import { hasMandate } from '../members/entitlement.js'
import { type Actor, actsFor, Denial, deny } from '../operations/operation.js'
import { offerVolumeAuction } from '../requested-auctions/volume.js'
import type { Cents } from '../risk/valuation.js'
import type { MarketState } from '../state.js'
import { bookTrade } from './book-trade.js'
import { checkBuyersLimit, type CheckedTerms, checkOtcTerms, valueOf } from './checks.js'
import { type OtcTerms, type Registration, takeStep } from './model.js'

/** How many trades one login may submit in a day. */
const DAILY_REGISTRATIONS = 5000

interface Application {
  readonly terms: OtcTerms
  readonly checked: CheckedTerms
  readonly awaiting: string
}

/** What the earlier rows of one request have used up. */
interface Used {
  readonly references: Set<string>
  readonly limits: Map<string, Cents>
}

/** Futures §6.2.1 and §6.2.2. All the rows are registered, or none. */
export function registerOtcTrades(
  state: MarketState,
  { rows }: { readonly rows: readonly OtcTerms[] },
  by: Actor,
): { registrations: Registration[] } | Denial {
  const sender = state.otc.senders.get(by.login) ?? { count: 0, references: new Set<string>() }
  if (sender.count + rows.length > DAILY_REGISTRATIONS) {
    return deny('throttled', `A login may submit ${DAILY_REGISTRATIONS} OTC trades a day.`)
  }
  const used: Used = { references: new Set(), limits: new Map() }
  const applications: Application[] = []
  for (const [row, terms] of rows.entries()) {
    const application = checkRow(state, terms, by, used)
    if (application instanceof Denial) return application.at({ row })
    applications.push(application)
  }
  sender.count += rows.length
  for (const reference of used.references) sender.references.add(reference)
  state.otc.senders.set(by.login, sender)
  return { registrations: applications.map((application) => submit(state, application, by)) }
}

function checkRow(
  state: MarketState,
  terms: OtcTerms,
  by: Actor,
  used: Used,
): Application | Denial {
  const awaiting = whoMustConfirm(state, terms, by)
  if (awaiting instanceof Denial) return awaiting
  const { reference, buyer } = terms
  if (reference !== undefined) {
    const earlier = state.otc.senders.get(by.login)?.references
    if (used.references.has(reference) || earlier?.has(reference)) {
      const message = `The reference ${reference} has been used today.`
      return deny('duplicate_id', message, { field: 'reference' })
    }
    used.references.add(reference)
  }
  const checked = checkOtcTerms(state, terms, by)
  if (checked instanceof Denial) return checked
  // A seller could otherwise measure a buyer's limit with trades that it never agreed to.
  if (awaiting === buyer) return { terms, checked, awaiting }
  const earlier = used.limits.get(buyer) ?? 0
  used.limits.set(buyer, earlier + valueOf(checked))
  return checkBuyersLimit(checked, by, earlier) ?? { terms, checked, awaiting }
}

/** Empty if the sender speaks for both parties. */
function whoMustConfirm(state: MarketState, terms: OtcTerms, by: Actor): string | Denial {
  if (by.role === 'operator') return ''
  if (by.role === 'broker') {
    const field = (['buyer', 'seller'] as const).find((side) => !hasMandate(state, by, terms[side]))
    if (field === undefined) return ''
    return deny('not_authorised', `You have no mandate from ${terms[field]}.`, { field })
  }
  if (actsFor(by, terms.buyer)) return terms.seller
  if (actsFor(by, terms.seller)) return terms.buyer
  return deny('not_authorised', 'You are neither the buyer nor the seller.', { field: 'buyer' })
}

function submit(state: MarketState, application: Application, by: Actor): Registration {
  const { product, buyer, seller, price, quantity, reference } = application.terms
  const { awaiting, checked } = application
  const registration: Registration = {
    id: `OTC-${++state.otc.lastNumber}`,
    ...{ product, buyer, seller, price, quantity, reference, awaiting },
    submittedAt: state.report.time,
    broker: by.role === 'broker' ? by.login : '',
    status: 'pending',
    step: 'submitted',
    trade: 0,
  }
  state.otc.registrations.set(registration.id, registration)
  if (awaiting === '') return confirm(state, registration, checked)
  return takeStep(state, registration, 'submitted', awaiting)
}

function confirm(
  state: MarketState,
  registration: Registration,
  terms: CheckedTerms,
): Registration {
  const record = bookTrade(state, { id: registration.id, ...terms })
  state.otc.records.set(registration.id, record)
  registration.trade = record.trade.trade
  offerVolumeAuction(state, terms.listing, terms.price)
  return takeStep(state, registration, 'confirmed')
}

/** The parties see a registration, and so do its broker, the operator and, for Futures, the CCP. */
export function seesRegistration(
  state: Readonly<MarketState>,
  by: Actor,
  { broker, buyer, seller, product, trade }: Registration,
): boolean {
  if (by.role === 'broker') return broker === by.login
  if (by.role !== 'ccp') return actsFor(by, buyer) || actsFor(by, seller)
  return trade !== 0 && state.listings.get(product)?.product.segment === 'futures'
}

export function findRegistration(
  state: Readonly<MarketState>,
  id: string,
  by: Actor,
): Registration | Denial {
  const registration = state.otc.registrations.get(id)
  if (registration !== undefined && seesRegistration(state, by, registration)) return registration
  return deny('not_found', `You have no OTC trade ${id} today.`, { field: 'id' })
}

interface Confirmation extends Partial<Pick<OtcTerms, 'product' | 'price' | 'quantity'>> {
  readonly id: string
  readonly buyer?: string | undefined
  readonly seller?: string | undefined
}

/** Whichever details the counterparty states must be the same (Futures §6.2.2). */
export function confirmOtcTrade(
  state: MarketState,
  input: Confirmation,
  by: Actor,
): Registration | Denial {
  const registration = findRegistration(state, input.id, by)
  if (registration instanceof Denial) return registration
  const { id, status, awaiting } = registration
  if (status !== 'pending') return deny('conflict', `${id} is ${status}.`)
  if (!actsFor(by, awaiting)) return deny('not_authorised', `Only ${awaiting} can confirm ${id}.`)
  const field = (['product', 'buyer', 'seller', 'price', 'quantity'] as const).find(
    (name) => input[name] !== undefined && input[name] !== registration[name],
  )
  if (field !== undefined) return deny('conflict', `${id} has another ${field}.`, { field })
  const checked = checkOtcTerms(state, registration, by)
  if (checked instanceof Denial) return checked
  return checkBuyersLimit(checked, by) ?? confirm(state, registration, checked)
}
