// The private stream, in the schema's terms.
import type { Writer } from 'protobufjs/minimal.js'
import type { OrderStanding, OrderView, PrivateEvent, RejectedEvent } from '../../core/events.js'
import type { AgentRequest } from '../../core/requests/commands.js'
import type { AnsweredEvent } from '../../core/requests/events.js'
import type { Instant } from '../../core/units.js'
import { appendServerMessage, type Draft } from '../../proto/wire/frames.js'
import * as Wire from '../../proto/wire/generated/messages.js'
import {
  ORDER_STATE_CODES,
  ORDER_TYPE_CODES,
  SIDE_CODES,
  TRADE_PHASE_CODES,
  VALIDITY_CODES,
} from '../../proto/wire/words.js'

export function appendEvent(writer: Writer, ref: number, event: PrivateEvent, time: Instant): void {
  appendServerMessage(writer, { ref, event: wireEvent(event, time) })
}

export function wireEvent(event: PrivateEvent, time: Instant): Draft<Wire.Event> {
  return { agent: event.agent, sequence: event.sequence, time, ...bodyOf(event) }
}

export function wireOrder(order: OrderView): Wire.Order {
  return {
    id: order.id,
    number: order.number,
    publicId: order.publicId,
    product: order.product,
    side: SIDE_CODES[order.side],
    type: ORDER_TYPE_CODES[order.orderType],
    validity: VALIDITY_CODES[order.validity],
    price: order.price,
    open: order.open,
    filled: order.filled,
    filledValue: order.filledValue,
    peak: order.peak,
    step: order.step,
    portfolio: order.portfolio,
    login: order.login,
  }
}

export function wireStanding({ number, state, filled, filledValue }: OrderStanding): Wire.Standing {
  return { number, state: ORDER_STATE_CODES[state], filled, filledValue }
}

function bodyOf(event: PrivateEvent): Draft<Wire.Event> {
  switch (event.type) {
    case 'accepted':
      return { accepted: { order: wireOrder(event.order) } }
    case 'replaced': {
      const { previousId, previousOpen } = event
      return { replaced: { order: wireOrder(event.order), previousId, previousOpen } }
    }
    case 'filled': {
      const { trade, price, quantity } = event
      const phase = TRADE_PHASE_CODES[event.phase]
      return { filled: { order: wireOrder(event.order), trade, phase, price, quantity } }
    }
    case 'fillCancelled': {
      const { orderAfter, trade, price, quantity, fill, reason } = event
      const phase = TRADE_PHASE_CODES[event.phase]
      return {
        fillCancelled: {
          order: wireOrder(orderAfter),
          trade,
          phase,
          price,
          quantity,
          fill,
          reason,
        },
      }
    }
    case 'otc':
      return { otc: { ...event.registration, reference: event.registration.reference ?? '' } }
    case 'restated':
      return { restated: { order: wireOrder(event.order), repriced: event.repriced } }
    case 'removed': {
      const { reason, requestId } = event
      return { removed: { order: wireOrder(event.order), reason, requestId } }
    }
    case 'rejected':
      return { rejected: wireRejected(event) }
    case 'answered':
      return { answered: wireAnswered(event) }
    case 'tripped':
      return { tripped: { quantity: event.quantity } }
    case 'message':
      return { message: { text: event.text, toAll: event.toAll } }
  }
}

function wireRejected({ command, reason, message, standing }: RejectedEvent): Wire.Rejected {
  const cancel = command.type === 'cancel'
  return {
    refusal: { reason, message },
    id: command.id,
    replaces: cancel ? '' : command.replaces,
    cancel,
    requestId: cancel ? command.requestId : '',
    product: command.product,
    standing: standing && wireStanding(standing),
    login: command.login,
  }
}

function wireAnswered(event: AnsweredEvent): Wire.Answered {
  const { request, refusal, cancelled, left } = event
  const refusedQuotes = event.refusedQuotes.map(({ entryId, product, side, reason, message }) => ({
    entryId,
    product,
    side: SIDE_CODES[side],
    refusal: { reason, message },
  }))
  const { requestId, login } = request
  return { requestId, kind: kindOf(request), refusal, cancelled, left, refusedQuotes, login }
}

function kindOf(request: AgentRequest): Wire.RequestKind {
  const Kind = Wire.RequestKind
  switch (request.type) {
    case 'quote':
      return Kind.REQUEST_KIND_MASS_QUOTE
    case 'massCancel':
      return request.quotesOnly ? Kind.REQUEST_KIND_QUOTE_CANCEL : Kind.REQUEST_KIND_MASS_CANCEL
    case 'killSwitch':
      return request.on ? Kind.REQUEST_KIND_KILL_SWITCH : Kind.REQUEST_KIND_KILL_SWITCH_RELEASE
    case 'protection':
      return Kind.REQUEST_KIND_PROTECTION
  }
}
