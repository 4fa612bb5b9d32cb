import {
  type BookOrder,
  CierzoError,
  type Client,
  type NewOrder,
  type Order,
  type Side,
} from '../../proto/client/browser.js'
import { traitsOf } from '../../proto/order-choices.js'
import { figure } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { agent } from '../frame/session.js'
import { ask } from '../parts/dialog.js'
import { tell } from '../parts/notices.js'
import { termsInWords } from './words.js'

/** Gives nothing if the venue warns, and the user goes back. */
async function heedingWarnings(
  terms: NewOrder,
  send: (confirmed: boolean) => Promise<Order>,
): Promise<Order | undefined> {
  try {
    return await send(false)
  } catch (error) {
    if (!(error instanceof CierzoError) || error.reason !== 'needs_confirmation') throw error
    const question = `${termsInWords(terms)}. ${error.message}`
    return (await ask(question, t('Confirm', 'Confirmar'))) ? send(true) : undefined
  }
}

/** Enters or modifies an order, and says what came of it. */
export async function sendOrder(
  client: Client,
  terms: NewOrder,
  replaces?: Order,
): Promise<string | undefined> {
  const own = { agent: agent.value }
  const { type, validity, price, peak, step, portfolio } = terms
  // A quantity that was left alone must not bring back what has traded since the ticket was filled.
  const quantity = terms.quantity === replaces?.open ? undefined : terms.quantity
  const change = { type, validity, price, peak, step, portfolio, quantity }
  const order = await heedingWarnings(terms, (confirmed) =>
    replaces
      ? client.modify(replaces.id, { ...change, ...own, confirmed })
      : client.order({ ...terms, ...own, confirmed }),
  )
  if (order === undefined) return undefined
  const accepted = `${t('Accepted', 'Aceptada')}: ${termsInWords({ ...order, quantity: order.open })}.`
  const { rests, hasTarget } = traitsOf(order.type)
  if (rests || hasTarget) return accepted
  // The order stands whether or not this question is answered.
  return client.orderStatus(order.id, own).then(
    ({ filled }) => `${accepted} ${t('Traded', 'Casado')}: ${figure(filled - order.filled)}.`,
    () => accepted,
  )
}

export async function takeAon(
  client: Client,
  product: string,
  side: Side,
  { publicId, price, quantity }: BookOrder,
): Promise<void> {
  const terms: NewOrder = { product, side, price, quantity, type: 'take', target: publicId }
  const question = `${t('Take this AON whole?', '¿Tomar entera esta oferta AON?')} ${termsInWords(terms)}.`
  if (!(await ask(question, t('Take', 'Tomar')))) return
  const outcome = await sendOrder(client, terms)
  if (outcome) tell(outcome)
}
