const PATIENCE_MS = 20_000

/** What an outside engine has accepted, as objects by tag, waiting for the test to read it. */
export class Inbox {
  /** Every message so far, read or not. */
  all = []
  #read = 0
  #wake = () => {}

  /** `explain` gives the engine's own account, for when a message fails to come. */
  constructor(explain) {
    this.explain = explain
  }

  /** Adds a message written with `|` for SOH. A repeated tag keeps its last value, but in `text`. */
  add(text) {
    const fields = text.split('|').filter(Boolean)
    this.all.push({ ...Object.fromEntries(fields.map((field) => field.split(/=(.*)/s, 2))), text })
    this.#wake()
  }

  async next() {
    if (this.#read === this.all.length) {
      await new Promise((resolve, reject) => {
        const giveUp = () => reject(new Error(`No message came:\n${this.explain()}`))
        const timer = setTimeout(giveUp, PATIENCE_MS)
        this.#wake = () => resolve(clearTimeout(timer))
      })
    }
    return this.all[this.#read++]
  }

  async take(count) {
    const messages = []
    while (messages.length < count) messages.push(await this.next())
    return messages
  }
}
