import { isDeepStrictEqual } from 'node:util'
import { MAX_FEE, MAX_FEE_RATE, NO_FEES, type Tariff } from '../../core/clearing/fees/tariff.js'
import { formatScaled } from '../../core/units.js'
import { decimal, euros, integer, section } from './values.js'

const fee = euros
  .refine((cents) => cents <= MAX_FEE, `a fee is at most ${formatScaled(MAX_FEE, 2)}`)
  .default(0)

const rate = decimal(
  `euros per MWh from 0 to ${formatScaled(MAX_FEE_RATE, 4)} with at most four decimals`,
  4,
  0,
  MAX_FEE_RATE,
).default(0)

export const fees = section({
  registration: fee,
  spotParticipation: fee,
  futuresParticipation: fee,
  auctionsParticipation: fee,
  spotTrading: rate,
  futuresTrading: rate,
  cancellation: fee,
  paymentDays: integer(2, 60).default(NO_FEES.paymentDays),
}).transform((tariff): Tariff | undefined =>
  isDeepStrictEqual(tariff, NO_FEES) ? undefined : tariff,
)
