import type { MarketEvent } from '../core/events.js'
import type { OperationOutcome, RetryKey } from '../core/operations/command.js'
import type { Actor } from '../core/operations/operation.js'
import type { InputOf, OperationName } from '../core/operations/registry.js'
import type { Participant, Sequencer } from '../core/sequencer.js'

/** Submits operations, and gives each one's outcome. It is not durable yet. */
export class Operations implements Participant {
  private readonly outcomes: OperationOutcome[] = []

  constructor(private readonly sequencer: Sequencer) {
    sequencer.join(this)
  }

  submit<Name extends OperationName>(
    name: Name,
    input: InputOf<Name>,
    { login, role, agents }: Actor,
    retry?: RetryKey,
  ): OperationOutcome {
    // The core must get exactly what a recovery will read back from the journal.
    const stored: unknown = JSON.parse(JSON.stringify(input ?? {}))
    const by = { login, role, agents }
    this.sequencer.submit({ type: 'operation', name, input: stored, by, retry })
    const outcome = this.outcomes.pop()
    if (outcome === undefined) throw new Error('The market has stopped.')
    return outcome
  }

  onEvent(event: MarketEvent): void {
    if (event.type === 'performed') this.outcomes[0] = event
  }

  seal(): void {}

  release(): void {}
}
