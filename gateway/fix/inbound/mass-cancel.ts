// Turns an OrderMassCancelRequest into a mass cancel or the kill switch.
import type { Origin } from '../../../core/commands.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import { Scope } from '../codes.js'
import type { ReadRequest } from './handler.js'
import { readSide } from './orders.js'

export function readMassCancel(message: FixMessage, origin: Origin): ReadRequest {
  const requestId = message.text(Tag.ClOrdID)
  const all = message.is(Tag.MassCancelRequestType, Scope.All)
  if (message.has(Tag.KillSwitch)) {
    const whole = all && !message.has(Tag.Side) && !message.has(Tag.Portfolio)
    return {
      request: { type: 'killSwitch', ...origin, requestId, on: message.flag(Tag.KillSwitch) },
      unsupported: whole ? '' : 'a kill switch for only some orders',
    }
  }
  return {
    request: {
      type: 'massCancel',
      ...origin,
      requestId,
      products: all ? [] : [message.name(Tag.Symbol)],
      side: readSide(message),
      portfolio: message.name(Tag.Portfolio),
      quotesOnly: false,
    },
    unsupported: unsupportedScope(message, Tag.MassCancelRequestType),
  }
}

/** For a mass cancel or a mass status request, which choose their orders alike. */
export function unsupportedScope(message: FixMessage, typeTag: number): string {
  if (message.has(Tag.Side) && readSide(message) === undefined) {
    return `Side ${message.char(Tag.Side)}`
  }
  const oneProduct = message.is(typeTag, Scope.Security) && message.has(Tag.Symbol)
  const offered = oneProduct || message.is(typeTag, Scope.All)
  return offered ? '' : `a request type (${typeTag}) other than 7, or 1 with a Symbol`
}
