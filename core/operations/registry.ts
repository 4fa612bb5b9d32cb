import { setCalendarDay } from '../calendar/set-calendar-day.js'
import { CALL_OPERATIONS } from '../calls/operations.js'
import { CORRECTION_OPERATIONS } from '../corrections/operations.js'
import { acknowledgeFeed } from '../feeds/acknowledgements.js'
import { FEE_OPERATIONS } from '../clearing/fees/operations.js'
import { CLEARING_OPERATIONS } from '../clearing/operations.js'
import { OTC_OPERATIONS } from '../otc/operations.js'
import { setFamily } from '../products/set-family.js'
import { REQUESTED_AUCTION_OPERATIONS } from '../requested-auctions/operations.js'
import { SESSION_OPERATIONS } from '../sessions/operations.js'
import { moveClock } from './move-clock.js'
import { MEMBER_OPERATIONS } from '../members/operations.js'
import { PRICE_OPERATIONS } from '../prices/operations.js'
import { RISK_OPERATIONS } from '../risk/operations.js'
import { sendMessage } from './messages.js'
import type { Denial, Operation } from './operation.js'

/** Every operation, by the name under which it is journaled. A name is never reused or changed. */
export const OPERATIONS = {
  ...OTC_OPERATIONS,
  ...CORRECTION_OPERATIONS,
  ...RISK_OPERATIONS,
  ...FEE_OPERATIONS,
  ...CLEARING_OPERATIONS,
  ...MEMBER_OPERATIONS,
  ...REQUESTED_AUCTION_OPERATIONS,
  ...PRICE_OPERATIONS,
  ...CALL_OPERATIONS,
  ...SESSION_OPERATIONS,
  sendMessage,
  acknowledgeFeed,
  setFamily,
  setCalendarDay,
  moveClock,
} satisfies Record<string, Operation>

export type OperationName = keyof typeof OPERATIONS
export type InputOf<Name extends OperationName> = Parameters<(typeof OPERATIONS)[Name]>[1]
export type OutputOf<Name extends OperationName> = Exclude<
  ReturnType<(typeof OPERATIONS)[Name]>,
  Denial
>
