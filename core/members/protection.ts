import type { Instant, Quantity } from '../units.js'

/** Market-maker protection: watches how much an agent's quotes trade in a sliding window. */
export class Protection {
  /** Once tripped it stays so, which also stops the quotes that were already on their way. */
  tripped = false
  traded: Quantity = 0
  /** The fills within the window, oldest first, with those of one instant added together. */
  private readonly fills: { readonly at: Instant; quantity: Quantity }[] = []

  constructor(
    readonly limit: Quantity,
    readonly windowMs: number,
  ) {}

  /** Counts a fill, and says whether it is the one that trips the protection. */
  trips(quantity: Quantity, now: Instant): boolean {
    if (this.tripped) return false
    const { fills } = this
    while (fills.length > 0 && fills[0].at <= now - this.windowMs) {
      this.traded -= fills[0].quantity
      fills.shift()
    }
    const latest = fills.at(-1)
    if (latest?.at === now) latest.quantity += quantity
    else fills.push({ at: now, quantity })
    this.traded += quantity
    this.tripped = this.traded >= this.limit
    return this.tripped
  }
}
