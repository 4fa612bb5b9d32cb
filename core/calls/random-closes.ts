import type { MarketState } from '../state.js'
import type { Instant } from '../units.js'
import { type CloseCallCommand, RANDOM_CLOSE_WINDOW } from './call.js'

/** Gives a whole number from 0 up to, but not including, `range`. `subject` names the call. */
export type Draw = (range: number, subject: string) => number

export interface DrawnClose {
  readonly at: Instant
  readonly command: CloseCallCommand
}

/**
 * The moments drawn for the calls that close at random (OMIP no. 5). The sequencer alone holds
 * them: the market and its journal learn of each one as it happens, so nothing can show it earlier.
 */
export class RandomCloses {
  private drawn = new Map<string, DrawnClose>()
  private revision = -1
  private pending = false
  earliest: DrawnClose | undefined = undefined

  constructor(private readonly draw: Draw | undefined) {}

  /** Whether any call, open or still to come, closes at random. It brings `earliest` up to date. */
  arePending(state: Readonly<MarketState>): boolean {
    // No call opens, moves or closes without a change to the agenda.
    if (state.agenda.revision !== this.revision && this.draw) this.review(state, this.draw)
    return this.pending
  }

  private review(state: Readonly<MarketState>, draw: Draw): void {
    const earlier = this.drawn
    this.revision = state.agenda.revision
    this.drawn = new Map()
    this.pending = false
    for (const [product, { calls, call, phase }] of state.listings) {
      this.pending ||= calls.some(
        ({ randomClose, stage }) => randomClose && (stage === 'scheduled' || stage === 'open'),
      )
      if (phase !== 'AUC' || !call?.randomClose) continue
      const subject = `${product} ${call.opensAt} ${call.closesAt}`
      const window = Math.min(RANDOM_CLOSE_WINDOW, call.closesAt - call.opensAt)
      const command = { type: 'closeCall', product, call: call.id } as const
      const at = earlier.get(subject)?.at ?? call.closesAt - window + draw(window, subject)
      this.drawn.set(subject, { at, command })
    }
    this.earliest = [...this.drawn.values()].sort((first, second) => first.at - second.at).at(0)
  }
}
