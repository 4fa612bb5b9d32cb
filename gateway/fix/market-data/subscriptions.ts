import { type Refusal, refuse } from '../../../core/refusals.js'

const MAX_ID_LENGTH = 64
/** Limits how many times over one connection can have the same news sent to it. */
const MAX_PER_SUBJECT = 4

export interface Subscription {
  /** The products that it is for. */
  readonly subjects: Iterable<string>
  /** Sends the present state again, in place of messages that were gap-filled. */
  refresh(): void
  end(): void
}

/** One connection's subscriptions of one kind, by the id of the request. */
export class Subscriptions {
  private readonly byId = new Map<string, Subscription>()

  /** Why a request with this id cannot be served, if it cannot. `subjects` is what it would add. */
  check(id: string, subjects: readonly string[]): Refusal | undefined {
    if (id.length > MAX_ID_LENGTH) {
      return refuse('not_allowed', `A request's id has at most ${MAX_ID_LENGTH} characters.`)
    }
    if (this.byId.has(id)) return refuse('duplicate_id', `You already have a subscription ${id}.`)
    const taken = [...this.byId.values()].flatMap((subscription) => [...subscription.subjects])
    const full = subjects.find(
      (subject) => taken.filter((other) => other === subject).length >= MAX_PER_SUBJECT,
    )
    if (full === undefined) return undefined
    return refuse('throttled', `You already have ${MAX_PER_SUBJECT} subscriptions to ${full}.`)
  }

  add(id: string, subscription: Subscription): void {
    this.byId.set(id, subscription)
  }

  end(id: string): Refusal | undefined {
    this.byId.get(id)?.end()
    if (this.byId.delete(id)) return undefined
    return refuse('not_allowed', 'You have no subscription with that id.')
  }

  endAll(): void {
    for (const id of this.byId.keys()) this.end(id)
  }

  refreshAll(): void {
    for (const subscription of this.byId.values()) subscription.refresh()
  }
}
