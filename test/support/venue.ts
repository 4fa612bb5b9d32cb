import { Sequencer } from '../../core/sequencer.js'
import { DEFAULT_SETTINGS } from '../../core/settings.js'
import { Journal } from '../../persistence/journal.js'
import { MemoryStore } from './memory-store.js'
import { marketDayAt, parseMadridTime } from '../../proto/madrid-time.js'

/**
 * A sandbox market with its sequencer and journal, on a clock that the test drives. Pass another
 * venue's `store` to restart it. Deferred work waits for `flush()`, unless `defer` is given.
 */
export function testVenue({
  at = '2027-01-12 10:00',
  store = new MemoryStore(),
  recovered = Journal.recover(store),
  settings = {},
  defer = undefined,
} = {}) {
  const { journal, market } = recovered
  const clock = { time: parseMadridTime(at), now: () => clock.time, dayAt: marketDayAt }
  const deferred = []
  const sequencer = new Sequencer({
    market,
    clock,
    journal,
    defer: defer ?? ((task) => deferred.push(task)),
    onFailure: (error) => {
      throw error
    },
  })
  if (journal.isEmpty) {
    const configured = { ...DEFAULT_SETTINGS, sandbox: true, ...settings }
    sequencer.submitBeforeTimers({ type: 'configure', settings: configured })
  }
  return {
    store,
    journal,
    streams: journal.streams,
    market,
    sequencer,
    clock,
    deferred,
    /** Commits and releases until nothing is left to do. */
    flush() {
      while (deferred.length > 0) deferred.shift()()
    },
    admit(agent, details = {}) {
      const standard = { portfolios: [], liquidityProvider: true, group: '' }
      sequencer.submit({ type: 'agent', agent, ...standard, ...details })
    },
    /** Moves the market's clock to a Madrid time. */
    advanceTo(time) {
      clock.time = parseMadridTime(time)
      sequencer.tick()
    },
  }
}
