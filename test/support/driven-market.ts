import { Market } from '../../core/market.js'
import { DEFAULT_SETTINGS } from '../../core/settings.js'
import { marketDayAt } from '../../proto/madrid-time.js'
import { TwinnedMarket } from './restored-twin.js'

/** The core alone, a sandbox unless told otherwise, given each `day` command as its clock moves. */
export function drivenMarket(start, settings, listener) {
  const market = process.env.RESTORE ? new TwinnedMarket() : new Market()
  market.listen(listener)
  const configured = { ...DEFAULT_SETTINGS, sandbox: true, ...settings }
  const today = marketDayAt(start)
  market.apply({ type: 'configure', settings: configured }, today.start)
  market.apply({ type: 'day', ...today }, today.start)

  function apply(command, time = market.time) {
    while (market.dayEnd <= time) {
      market.apply({ type: 'day', ...marketDayAt(market.dayEnd) }, market.dayEnd)
    }
    market.apply(command, time)
  }

  apply({ type: 'tick' }, start)
  return { market, apply }
}
