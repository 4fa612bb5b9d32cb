import { fixTime } from './fix-text.js'

/** A TradeCaptureReport's fields: A buys 25 of March from B. `more` ends with a bar. */
export function tradeReport(id, { price = 30.125, more = '' } = {}) {
  const side = (code, agent) => `54=${code}|37=NONE|453=1|448=${agent}|447=D|452=1`
  const terms = `55=GMES 2703|32=25|31=${price}|75=20270112|60=${fixTime()}`
  return `571=${id}|${more}570=N|${terms}|552=2|${side(1, 'A')}|${side(2, 'B')}`
}
