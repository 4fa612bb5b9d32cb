import { AUCTION_METHODS } from '../../core/auction/model.js'
import { MIBGAS_AUCTION } from '../../core/calls/call.js'
import type { SegmentAuctions } from '../../core/settings.js'
import { decimal, flag, integer, oneOf, section } from './values.js'

const auction = section({
  method: oneOf(AUCTION_METHODS).default(MIBGAS_AUCTION.method),
  open: flag.default(MIBGAS_AUCTION.open),
  randomClose: flag.default(MIBGAS_AUCTION.randomClose),
  validation: flag.default(MIBGAS_AUCTION.validation),
})

const percent = decimal('a percentage from 0.01 to 100 with at most two decimals', 2, 1, 10_000)

const segment = section({
  opening: auction,
  event: auction,
  closing: auction,
  volatility: section({ percent: percent.optional(), minutes: integer(1, 120).default(5) }),
}).transform(({ volatility: { percent, minutes }, ...kinds }): SegmentAuctions =>
  percent === undefined ? kinds : { ...kinds, volatility: { percent, minutes } },
)

export const auctions = section({ spot: segment, futures: segment })
