import t from 'tap'
import { MIBGAS_AUCTION } from '../../../core/calls/call.js'
import { Market } from '../../../core/market.js'
import { Sequencer } from '../../../core/sequencer.js'
import { DEFAULT_SETTINGS } from '../../../core/settings.js'
import { marketDayAt, parseMadridTime } from '../../../proto/madrid-time.js'

const MONTH = 'GMES 2703'
const at = (time, day = 12) => parseMadridTime(`2027-01-${day} ${time}`)

function closings(market) {
  const times = []
  const hear = ({ product, phase }, time) =>
    product === MONTH && phase === 'MAT' && times.push(time)
  market.listen(hear)
  return { times, hear }
}

function venue(drawn) {
  const market = new Market()
  const commands = []
  const { times, hear } = closings(market)
  let now = at('08:00')
  const sequencer = new Sequencer({
    market,
    clock: { now: () => now, dayAt: marketDayAt },
    journal: { recordCommand: (...entry) => commands.push(entry), recordEvent: hear, commit() {} },
    defer() {},
    onFailure: t.threw,
    draw: () => drawn,
  })
  const { spot } = DEFAULT_SETTINGS.auctions
  const futures = { ...spot, opening: { ...MIBGAS_AUCTION, randomClose: true } }
  const settings = { ...DEFAULT_SETTINGS, auctions: { spot, futures } }
  sequencer.submitBeforeTimers({ type: 'configure', settings })
  const goTo = (time) => {
    now = time
    sequencer.tick()
  }
  return { market, commands, times, goTo }
}

t.test('until a call closes, neither the market nor its journal depends on the draw', async (t) => {
  const [early, late] = [venue(12_345), venue(29_999)]
  for (const each of [early, late]) each.goTo(at('09:29:42.344'))
  t.same(early.commands, late.commands)
  t.equal(early.market.phaseEnd(MONTH), at('09:30'))
  for (const each of [early, late]) each.goTo(at('09:29:42.345'))
  t.same([early.times, late.times], [[at('09:29:42.345')], []])
  t.equal(early.market.phaseEnd(MONTH), at('09:35'))
})

t.test('calls that a leap of the clock covers close at random, and recover alike', async (t) => {
  const { goTo, times, commands } = venue(1000)
  goTo(at('08:00'))
  goTo(at('12:00', 13))
  t.same(times, [at('09:29:31'), at('09:29:31', 13)])
  const recovered = new Market()
  const again = closings(recovered)
  for (const [command, time] of commands) recovered.apply(command, time)
  t.same(again.times, times)
})
