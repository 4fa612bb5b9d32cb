import { limit, massQuote, positionsOf } from './fix-venue.js'
import { tradeReport } from './trade-report.js'

/** One of each message that would change the market, aimed at the order `x`. */
export const CHANGES = [
  ['F', '11=c|41=x|55=GMES 2703|54=1'],
  ['G', limit('y', 'buy', 10, 28, '41=x')],
  ['D', limit('x', 'buy', 10, 28)],
  ['i', massQuote('q', 'GMES 2703|132=27|134=10')],
  ['Z', '117=c|298=4'],
  ['a', '117=p|55=[N/A]|20005=10|20006=1000'],
  ['q', '11=m|530=1|55=GMES 2703'],
  ['q', '11=k|530=7|20004=Y'],
  ['q', '11=k|530=7|20004=N'],
  ['AE', tradeReport('t')],
]

/** One of each message that reads what is public. */
export const PUBLIC = [
  ['V', '262=o|263=1|264=0|265=1|266=N|267=3|269=0|269=1|269=2|146=1|55=GMES 2703'],
  ['V', '262=l|263=1|264=0|265=1|266=Y|267=3|269=0|269=1|269=2|146=1|55=GMES 2703'],
  ['e', '324=s|55=GMES 2703|263=1'],
  ['x', '320=l|559=0|55=GMES 2703'],
]

/** One of each message that reads an agent's own state. */
export function questions(account) {
  return [
    ['H', '11=x|55=GMES 2703|54=1'],
    ['H', `11=q/e1/B|37=${account}-1|55=GMES 2703|54=1`],
    ['AF', '584=m|585=7'],
    ['AF', `584=m|585=7|1=${account}`],
    ['AD', '568=t|569=0'],
    ['AD', `568=t|569=1|37=${account}-1`],
    ['AD', '568=t|569=1|880=1'],
    ['AN', positionsOf(account)],
  ]
}
