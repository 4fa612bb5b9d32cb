import { type BatchJournal, type Participant, Sequencer } from '../../core/sequencer.js'
import type { Standby } from '../../persistence/replication/standby.js'
import { VenueClock } from '../serve/clock.js'

/** Only the primary's records are stored, so what a gateway asks to commit is released at once. */
const NO_JOURNAL: BatchJournal = {
  recordCommand: () => {},
  recordEvent: () => {},
  commit: () => undefined,
}

/** Lets the gateways hear a market that the primary's batches drive. It takes no command. */
export class FollowingSequencer extends Sequencer {
  constructor(
    private readonly standby: Standby,
    speed: number,
    onFailure: (error: unknown) => void,
  ) {
    const { market } = standby
    const clock = new VenueClock(speed)
    super({ market, clock, journal: NO_JOURNAL, defer: setImmediate, onFailure })
    if (!market.settings.sandbox) return
    // A sandbox's clock is the primary's own, and is known here only from the commands' times.
    clock.set(market.time)
    const seal = (): void => clock.set(this.now())
    standby.join({ onEvent: () => {}, seal, release: () => {} })
  }

  override join(participant: Participant): void {
    super.join(participant)
    this.standby.join(participant)
  }

  override submit(): void {
    throw new Error('A follower takes no command.')
  }

  override submitBeforeTimers(): void {
    this.submit()
  }

  /** What falls due happens on the primary, and comes with its batches. */
  override tick(): void {}
}
