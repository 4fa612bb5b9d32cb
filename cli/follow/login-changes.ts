import type { MarketEvent } from '../../core/events.js'
import type { Participant } from '../../core/sequencer.js'
import type { MarketLogins } from '../../gateway/front-door/market-logins.js'

/** Makes a login that was changed on the primary lose its tokens and connections here too. */
export class LoginChanges implements Participant {
  private known: Map<string, string>
  private mayHaveChanged = false

  constructor(private readonly logins: MarketLogins) {
    this.known = this.read()
  }

  onEvent(event: MarketEvent): void {
    if (event.type === 'performed') this.mayHaveChanged = true
  }

  seal(): void {}

  release(): void {
    if (!this.mayHaveChanged) return
    this.mayHaveChanged = false
    const before = this.known
    this.known = this.read()
    for (const [login, record] of this.known) {
      if (before.get(login) !== record) this.logins.announceChange(login)
    }
  }

  private read(): Map<string, string> {
    return new Map(this.logins.all().map((record) => [record.login, JSON.stringify(record)]))
  }
}
