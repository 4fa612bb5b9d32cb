import type { InputOf } from '../operations/registry.js'
import type { Sequencer } from '../sequencer.js'
import type { Instant } from '../units.js'

const VENUE = { login: 'venue', role: 'operator', agents: [] } as const
const REVIEW = 'The Emergency System has taken over. Review your orders, and cancel any you wish.'
const EARLIER = 'An interruption from before the takeover still holds.'

/**
 * Interrupts every product, so that agents can review their orders (Rules §5.10). An interruption
 * that was to last longer is put back, since each one takes the place of the one before.
 */
export function beginReview(sequencer: Sequencer, until: Instant): void {
  const { market } = sequencer
  const listings = [...market.listings]
  // With nothing missed, the present is the better time: the announcement counts minutes from it.
  const isCurrent =
    sequencer.now() < market.nextDue && listings.every(([, { phase }]) => phase !== 'AUC')
  const interrupt = (input: InputOf<'interruptTrading'>): void => {
    const command = { type: 'operation', name: 'interruptTrading', input, by: VENUE } as const
    if (isCurrent) sequencer.submit(command)
    else sequencer.submitBeforeTimers(command)
  }
  const segments = [...market.view.interruptedSegments].filter(
    ([, end]) => (end ?? Infinity) > until,
  )
  const ends = listings.map(([, { interruption }]) =>
    interruption ? interruption.until && Math.max(interruption.until, until) : until,
  )
  interrupt({ until, reason: REVIEW })
  for (const [segment, end] of segments) interrupt({ segment, until: end, reason: EARLIER })
  listings.forEach(([product, { interruption }], index) => {
    const end = ends[index]
    if (interruption?.until === end) return
    interrupt({ product, until: end, reason: end === until ? REVIEW : EARLIER })
  })
}
