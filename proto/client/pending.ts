import type * as Wire from '../wire/generated/messages.js'
import { CierzoError } from './error.js'
import { UNAWAITED_REF } from './link.js'

const MAX_PENDING = 100_000
const MAX_REF = 2 ** 32 - 1

export type Answer = Pick<
  Wire.ServerMessage,
  'event' | 'refused' | 'orderStatus' | 'trades' | 'positions'
>

interface Waiter {
  /** Names a request that changes the market, whose answer is in the agent's stream. */
  readonly key: string | undefined
  resolve(answer: Answer): void
  reject(error: CierzoError): void
}

export function keyOf(agent: string, kind: 'order' | 'request', id: string): string {
  return JSON.stringify([agent, kind, id])
}

/** The key of the request that this event answers, if `login` sent it. */
function keyOfEvent(event: Wire.Event, login: string): string | undefined {
  const { agent, rejected } = event
  const requestId = (event.removed ?? event.answered ?? rejected)?.requestId
  if (requestId && (rejected?.cancel ?? true)) return keyOf(agent, 'request', requestId)
  const order = (event.accepted ?? event.replaced)?.order ?? rejected
  return order?.login === `ws:${login}` ? keyOf(agent, 'order', order.id) : undefined
}

function settle(waiter: Waiter, answer: Answer): void {
  const refusal = answer.refused ?? (answer.event?.rejected ?? answer.event?.answered)?.refusal
  if (refusal) waiter.reject(new CierzoError(refusal.reason, refusal.message))
  else waiter.resolve(answer)
}

/**
 * Requests that await an answer. None is ever sent twice: one that a disconnect cut off is in doubt
 * until the resumed stream either holds its answer or ends without it.
 */
export class Pending {
  private readonly sent = new Map<number, Waiter>()
  private readonly inDoubt = new Map<string, Waiter[]>()
  private ref = UNAWAITED_REF

  nextRef(): number {
    if (this.sent.size >= MAX_PENDING) {
      throw new CierzoError('throttled', `${MAX_PENDING} requests already await an answer`)
    }
    this.ref = this.ref === MAX_REF ? UNAWAITED_REF + 1 : this.ref + 1
    return this.ref
  }

  wait(ref: number, key: string | undefined): Promise<Answer> {
    return new Promise((resolve, reject) => this.sent.set(ref, { key, resolve, reject }))
  }

  receive(message: Wire.ServerMessage, login: string): void {
    const waiter = this.sent.get(message.ref) ?? this.takeInDoubt(message.event, login)
    this.sent.delete(message.ref)
    if (waiter) settle(waiter, message)
  }

  disconnect(): void {
    for (const waiter of this.sent.values()) {
      const { key } = waiter
      if (key !== undefined) this.inDoubt.set(key, [...(this.inDoubt.get(key) ?? []), waiter])
      else waiter.reject(new CierzoError('disconnected', 'The connection ended before the answer'))
    }
    this.sent.clear()
  }

  rejectInDoubt(reason: string, message: string): void {
    for (const waiter of [...this.inDoubt.values()].flat()) {
      waiter.reject(new CierzoError(reason, message))
    }
    this.inDoubt.clear()
  }

  private takeInDoubt(event: Answer['event'], login: string): Waiter | undefined {
    const key = event && this.inDoubt.size > 0 ? keyOfEvent(event, login) : undefined
    return key === undefined ? undefined : this.inDoubt.get(key)?.shift()
  }
}
