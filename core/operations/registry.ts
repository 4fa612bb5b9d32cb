import { setCalendarDay } from '../calendar/set-calendar-day.js'
import { acknowledgeFeed } from '../feeds/acknowledgements.js'
import { FEE_OPERATIONS } from '../clearing/fees/operations.js'
import { CLEARING_OPERATIONS } from '../clearing/operations.js'
import { answerClaim } from '../corrections/claim-answers.js'
import { submitClaim } from '../corrections/claims.js'
import {
  answerCancellation,
  cancelTradeAsOperator,
  decideCancellation,
  requestCancellation,
} from '../corrections/requests.js'
import { cancelOtcTrade, decideOtcCancellation, refuseOtcTrade } from '../otc/cancellation.js'
import { confirmOtcTrade, registerOtcTrades } from '../otc/registration.js'
import { setFamily } from '../products/set-family.js'
import { REQUESTED_AUCTION_OPERATIONS } from '../requested-auctions/operations.js'
import { moveClock } from './move-clock.js'
import { MEMBER_OPERATIONS } from '../members/operations.js'
import { PRICE_OPERATIONS } from '../prices/operations.js'
import {
  changeAuction,
  extendAuction,
  setAuctionSettings,
  setVolatilityTrigger,
  validateAuction,
} from '../calls/controls.js'
import { callAuction } from '../calls/event-auctions.js'
import { annulAuction, repeatAuction } from '../calls/remedies.js'
import { interruptTrading, resumeTrading } from '../sessions/interruptions.js'
import { changeTimetable } from '../sessions/timetable-changes.js'
import { RISK_OPERATIONS } from '../risk/operations.js'
import { sendMessage } from './messages.js'
import type { Denial, Operation } from './operation.js'

/** Every operation, by the name under which it is journaled. A name is never reused or changed. */
export const OPERATIONS = {
  registerOtcTrades,
  confirmOtcTrade,
  refuseOtcTrade,
  cancelOtcTrade,
  decideOtcCancellation,
  cancelTradeAsOperator,
  requestCancellation,
  answerCancellation,
  submitClaim,
  answerClaim,
  decideCancellation,
  ...RISK_OPERATIONS,
  ...FEE_OPERATIONS,
  ...CLEARING_OPERATIONS,
  ...MEMBER_OPERATIONS,
  ...REQUESTED_AUCTION_OPERATIONS,
  sendMessage,
  acknowledgeFeed,
  setFamily,
  setCalendarDay,
  moveClock,
  ...PRICE_OPERATIONS,
  callAuction,
  changeAuction,
  extendAuction,
  validateAuction,
  repeatAuction,
  annulAuction,
  setAuctionSettings,
  setVolatilityTrigger,
  interruptTrading,
  resumeTrading,
  changeTimetable,
} satisfies Record<string, Operation>

export type OperationName = keyof typeof OPERATIONS
export type InputOf<Name extends OperationName> = Parameters<(typeof OPERATIONS)[Name]>[1]
export type OutputOf<Name extends OperationName> = Exclude<
  ReturnType<(typeof OPERATIONS)[Name]>,
  Denial
>
